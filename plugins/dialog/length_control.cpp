#include "dialog/length_control.h"

#include <cmath>

#include "parsing/spacing.h"

namespace veneer {

LengthControl::LengthControl(const Parameter& parameter, GtkSizeGroup* labels, Edited edited)
    : root_(with_tip(toolkit::box(GTK_ORIENTATION_HORIZONTAL, 6), _(parameter.help))),
      switch_(pack(root_, gtk_check_button_new_with_mnemonic(_(parameter.label)))),
      number_(pack(root_, gtk_spin_button_new_with_range(0, 1000, 0.01), true)) {
  gtk_size_group_add_widget(labels, switch_);
  pack(root_, gtk_label_new("mm"));
  GtkSpinButton* number = GTK_SPIN_BUTTON(number_);
  gtk_spin_button_set_increments(number, parameter.slider.high / 40, parameter.slider.high / 4);
  gtk_spin_button_set_value(number, parameter.slider.low);
  const auto edit = [this, number, edited = std::move(edited)] {
    const double shown = std::round(100 * gtk_spin_button_get_value(number)) / 100;
    edited(is_on(switch_) ? number_text(shown) + "mm" : "");
  };
  on_signal(findable(switch_, std::string(parameter.name) + " switch"), "toggled", edit);
  on_signal(number_, "value-changed", edit);
}

void LengthControl::show(const std::string& text, double resolution) {
  const std::optional<Spacing> length = parse_length(text);
  switch_to(switch_, length.has_value());
  gtk_widget_set_sensitive(number_, static_cast<gboolean>(length.has_value()));
  if (!length) return;
  gtk_spin_button_set_value(
      GTK_SPIN_BUTTON(number_),
      Spacing::of(length->in_pixels(resolution), SpacingUnit::kMillimetres, resolution).number);
}

}  // namespace veneer
