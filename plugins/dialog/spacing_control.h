#pragma once

#include "dialog/widgets.h"
#include "parsing/spacing.h"

namespace veneer {

// How the picture's lines lie on paper.
struct PrintFacts {
  // In pixels; 0 if there are no lines, or they cannot be drawn.
  double spacing = 0;
  double resolution = kUsualResolution;
  api::Unit unit = {1, "in"};
};

// A switch, a number and a unit, over a sentence that tells the present spacing.
class SpacingControl {
 public:
  SpacingControl(const Parameter& parameter, std::function<void(const Value&)> edited);
  SpacingControl(const SpacingControl&) = delete;
  SpacingControl& operator=(const SpacingControl&) = delete;

  GtkWidget* widget() const { return root_; }
  void show(const std::string& text, const PrintFacts& facts);

 private:
  SpacingUnit unit() const;
  void edit(double number) const;
  void change_unit();

  std::function<void(const Value&)> edited_;
  GtkWidget* root_;
  GtkWidget* switch_ = nullptr;
  GtkWidget* number_ = nullptr;
  GtkWidget* unit_ = nullptr;
  GtkWidget* present_ = nullptr;
  Spacing shown_;
  double resolution_ = kUsualResolution;
  bool is_showing_ = false;
};

}  // namespace veneer
