#pragma once

#include "dialog/widgets.h"

namespace veneer {

// A length that may be left out: a switch, and millimetres.
class LengthControl {
 public:
  using Edited = std::function<void(const std::string&)>;

  LengthControl(const Parameter& parameter, GtkSizeGroup* labels, Edited edited);
  LengthControl(const LengthControl&) = delete;
  LengthControl& operator=(const LengthControl&) = delete;

  GtkWidget* widget() const { return root_; }
  void show(const std::string& text, double resolution);

 private:
  GtkWidget* root_;
  GtkWidget* switch_;
  GtkWidget* number_;
};

}  // namespace veneer
