#include "dialog/spacing_control.h"

#include <cmath>

namespace veneer {
namespace {

constexpr Interval kNumbers{0.001, 1000};

int digits_in(SpacingUnit unit) {
  if (unit == SpacingUnit::kInches || unit == SpacingUnit::kCentimetres) return 3;
  return unit == SpacingUnit::kLinesPerInch || unit == SpacingUnit::kPixels ? 1 : 2;
}

std::string sentence_for(const PrintFacts& facts) {
  if (facts.spacing == 0) return "";
  const double inches = facts.spacing / facts.resolution;
  return formatted(_("At %.0f ppi the lines are %.2g %s apart: %.0f lpi, or %.1f pixels."),
                   facts.resolution, inches * facts.unit.per_inch, facts.unit.abbreviation.c_str(),
                   1 / inches, facts.spacing);
}

}  // namespace

SpacingControl::SpacingControl(const Parameter& parameter, std::function<void(const Value&)> edited)
    : edited_(std::move(edited)), root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 2)) {
  GtkWidget* row =
      pack(root_, with_tip(toolkit::box(GTK_ORIENTATION_HORIZONTAL, 6), _(parameter.help)));
  switch_ = pack(
      row, findable(gtk_check_button_new_with_label(_(parameter.label)), "spacing switch"), true);
  number_ = pack(row, gtk_spin_button_new_with_range(kNumbers.low, kNumbers.high, 0.01));
  gtk_entry_set_width_chars(GTK_ENTRY(number_), 5);
  unit_ = pack(row, gtk_combo_box_text_new());
  for (const char* name : kSpacingUnitNames)
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(unit_), name);
  gtk_combo_box_set_active(GTK_COMBO_BOX(unit_), 0);
  present_ = pack(root_, toolkit::wrapping_label(280));

  const auto take = [this] { edit(gtk_spin_button_get_value(GTK_SPIN_BUTTON(number_))); };
  on_signal(switch_, "toggled", take);
  on_signal(number_, "value-changed", take);
  on_signal(unit_, "changed", [this] { change_unit(); });
}

SpacingUnit SpacingControl::unit() const {
  return static_cast<SpacingUnit>(gtk_combo_box_get_active(GTK_COMBO_BOX(unit_)));
}

void SpacingControl::edit(double number) const {
  if (is_showing_) return;
  const double steps = std::pow(10, digits_in(unit()));
  const std::string text = number_text(std::max(std::round(number * steps), 1.0) / steps) +
                           kSpacingUnitNames.at(static_cast<std::size_t>(unit()));
  edited_(Value(is_on(switch_) ? text : ""));
}

// Converts the number, so that the spacing stays the same.
void SpacingControl::change_unit() {
  const Spacing same = Spacing::of(shown_.in_pixels(resolution_), unit(), resolution_);
  edit(std::clamp(same.number, kNumbers.low, kNumbers.high));
}

void SpacingControl::show(const std::string& text, const PrintFacts& facts) {
  const Spacing asked = parse_spacing(text);
  const bool is_asked = asked.number > 0;
  resolution_ = facts.resolution;
  shown_ = is_asked ? asked : Spacing::of(std::max(facts.spacing, 1.0), unit(), resolution_);
  const int digits = digits_in(shown_.unit);
  const double step = std::pow(10, -digits);
  is_showing_ = true;
  switch_to(switch_, is_asked);
  gtk_combo_box_set_active(GTK_COMBO_BOX(unit_), static_cast<int>(shown_.unit));
  gtk_spin_button_set_digits(GTK_SPIN_BUTTON(number_), digits);
  gtk_spin_button_set_increments(GTK_SPIN_BUTTON(number_), digits == 1 ? 1 : step, 10 * step);
  gtk_spin_button_set_value(GTK_SPIN_BUTTON(number_), shown_.number);
  gtk_widget_set_sensitive(number_, static_cast<gboolean>(is_asked));
  is_showing_ = false;
  const std::string sentence = sentence_for(facts);
  if (sentence != gtk_label_get_text(GTK_LABEL(present_)))
    g_debug("spacing says: %s", sentence.c_str());
  gtk_label_set_text(GTK_LABEL(present_), sentence.c_str());
}

}  // namespace veneer
