#include "dialog/spacing_control.h"

#include <cmath>

#include "engine/mark_spacing.h"
#include "engine/printing.h"

namespace veneer {
namespace {

constexpr Interval kNumbers{0.001, 10000};
// The slider's steps for twice the spacing.
constexpr double kStepsInOctave = 24;

int digits_in(SpacingUnit unit) {
  if (unit == SpacingUnit::kInches || unit == SpacingUnit::kCentimetres) return 3;
  return unit == SpacingUnit::kLinesPerInch || unit == SpacingUnit::kPixels ? 1 : 2;
}

double rounded_for(SpacingUnit unit, double number) {
  const double steps = std::pow(10, digits_in(unit));
  return std::clamp(std::round(number * steps), 1.0, kNumbers.high * steps) / steps;
}

}  // namespace

SpacingControl::SpacingControl(std::function<void(const Settings&)> edited, GtkSizeGroup* labels)
    : edited_(std::move(edited)), root_(toolkit::box(GTK_ORIENTATION_VERTICAL, 2)) {
  GtkWidget* row = pack(root_, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 6));
  label_ = pack(row, gtk_label_new(nullptr));
  toolkit::align_left(label_);
  gtk_size_group_add_widget(labels, label_);
  number_ = pack(
      row, findable(gtk_spin_button_new_with_range(kNumbers.low, kNumbers.high, 0.01), "spacing"),
      true);
  gtk_entry_set_width_chars(GTK_ENTRY(number_), 5);
  gtk_label_set_mnemonic_widget(GTK_LABEL(label_), number_);
  unit_ = pack(row, gtk_combo_box_text_new());
  for (const char* name : kSpacingUnitNames)
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(unit_), name);
  gtk_combo_box_set_active(GTK_COMBO_BOX(unit_), static_cast<int>(SpacingUnit::kPixels));

  row = pack(root_, toolkit::box(GTK_ORIENTATION_HORIZONTAL, 6));
  automatic_ = pack(row, gtk_check_button_new_with_mnemonic(_("Auto_matic size")));
  with_tip(automatic_, _("Give the pattern the same look whatever the size of the picture"));
  slider_ = pack(row, findable(toolkit::scale(), "spacing slider"), true);

  on_signal(number_, "value-changed",
            [this] { edit(gtk_spin_button_get_value(GTK_SPIN_BUTTON(number_))); });
  on_signal(slider_, "value-changed", [this] {
    edit_in_pixels(std::exp2(gtk_range_get_value(GTK_RANGE(slider_)) / kStepsInOctave));
  });
  // A print keeps its spacing in the unit that was chosen. For all else that is only a way to show
  // it.
  on_signal(unit_, "changed", [this] {
    if (is_showing_ || !settings_) return;
    asked_spacing(*settings_) > 0 ? edit_in_pixels(pixels_) : show_number();
  });
  on_signal(automatic_, "toggled", [this] {
    if (is_showing_ || !settings_) return;
    is_on(automatic_) ? edited_(with_automatic_size(*settings_)) : edit_in_pixels(pixels_);
  });
}

SpacingUnit SpacingControl::unit() const {
  return static_cast<SpacingUnit>(gtk_combo_box_get_active(GTK_COMBO_BOX(unit_)));
}

void SpacingControl::edit(double number) {
  if (is_showing_ || !settings_) return;
  edited_(with_spacing(*settings_, number_text(rounded_for(unit(), number)) +
                                       kSpacingUnitNames.at(static_cast<std::size_t>(unit()))));
}

// Rounding must not take it below what can be printed.
void SpacingControl::edit_in_pixels(double pixels) {
  if (!settings_) return;
  const double least = 1.02 * possible_spacings(*settings_).low;
  edit(Spacing::of(std::max(pixels, least), unit(), settings_->resolution()).number);
}

void SpacingControl::show(const Settings& settings, Size photo, double found) {
  settings_ = settings;
  const double asked = asked_spacing(settings);
  pixels_ = asked > 0 ? asked : found > 0 ? found : mark_spacing(settings, photo);
  is_showing_ = true;
  gtk_label_set_text_with_mnemonic(GTK_LABEL(label_), _(settings.finish().marks.label));
  with_tip(number_,
           formatted(_("The image has %.0f pixels to the inch. Image > Print Size changes that"),
                     settings.resolution())
               .c_str());
  switch_to(automatic_, has_automatic_size(settings));
  // It may also follow from the width of a pen.
  if (asked > 0 && !settings[settings.finish().print->spacing].empty()) {
    const Spacing given = parse_spacing(settings[settings.finish().print->spacing]);
    gtk_combo_box_set_active(GTK_COMBO_BOX(unit_), static_cast<int>(given.unit));
  }
  show_slider(photo);
  is_showing_ = false;
  show_number();
}

void SpacingControl::show_number() {
  if (!settings_) return;
  const int digits = digits_in(unit());
  const double step = unit() == SpacingUnit::kLinesPerInch ? 1 : std::pow(10, -digits);
  const double number =
      rounded_for(unit(), Spacing::of(pixels_, unit(), settings_->resolution()).number);
  is_showing_ = true;
  gtk_spin_button_set_digits(GTK_SPIN_BUTTON(number_), digits);
  gtk_spin_button_set_increments(GTK_SPIN_BUTTON(number_), step, 10 * step);
  gtk_spin_button_set_value(GTK_SPIN_BUTTON(number_), number);
  is_showing_ = false;
  g_debug("spacing says: %s %s", number_text(number).c_str(),
          kSpacingUnitNames.at(static_cast<std::size_t>(unit())));
}

void SpacingControl::show_slider(Size photo) {
  constexpr double kBoldest = 6;
  if (!settings_) return;
  const auto position = [](double pixels) {
    return std::round(kStepsInOctave * std::log2(pixels));
  };
  const Interval possible = possible_spacings(*settings_);
  const double usual = mark_spacing(with_automatic_size(*settings_), photo);
  const double low = position(possible.low);
  gtk_range_set_range(GTK_RANGE(slider_), low,
                      std::max(low + 1, position(std::min(possible.high, kBoldest * usual))));
  gtk_range_set_value(GTK_RANGE(slider_), position(pixels_));
}

}  // namespace veneer
