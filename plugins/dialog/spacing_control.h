#pragma once

#include <optional>

#include "dialog/widgets.h"
#include "parsing/spacing.h"

namespace veneer {

// The one control for a pattern's size: how far apart its lines, bands or threads are, as a number
// with a unit and as a slider, and whether that is automatic.
class SpacingControl {
 public:
  SpacingControl(std::function<void(const Settings&)> edited, GtkSizeGroup* labels);
  SpacingControl(const SpacingControl&) = delete;
  SpacingControl& operator=(const SpacingControl&) = delete;

  GtkWidget* widget() const { return root_; }
  // `found` is Findings::spacing.
  void show(const Settings& settings, Size photo, double found);

 private:
  SpacingUnit unit() const;
  void edit(double number);
  void edit_in_pixels(double pixels);
  void show_number();
  void show_slider(Size photo);

  std::function<void(const Settings&)> edited_;
  GtkWidget* root_;
  GtkWidget* label_ = nullptr;
  GtkWidget* number_ = nullptr;
  GtkWidget* unit_ = nullptr;
  GtkWidget* slider_ = nullptr;
  GtkWidget* automatic_ = nullptr;
  std::optional<Settings> settings_;
  double pixels_ = 1;
  bool is_showing_ = false;
};

}  // namespace veneer
