#include "parsing/spacing.h"

#include <algorithm>
#include <string>

#include "parsing/scanner.h"
#include "runtime/i18n.h"

namespace veneer {
namespace {

// For a unit of length.
double pixels_in(SpacingUnit unit, double pixels_per_inch) {
  if (unit == SpacingUnit::kPixels) return 1;
  if (unit == SpacingUnit::kMillimetres) return pixels_per_inch / 25.4;
  if (unit == SpacingUnit::kCentimetres) return pixels_per_inch / 2.54;
  return unit == SpacingUnit::kPoints ? pixels_per_inch / 72 : pixels_per_inch;
}

std::optional<Spacing> parse_measure(std::string_view text, bool may_be_zero, const char* how_to) {
  Scanner scanner(text);
  if (scanner.is_at_end()) return std::nullopt;
  const std::size_t start = scanner.place();
  const double number = scanner.take_number().value_or(-1);
  const bool is_zero = may_be_zero && number == 0;
  if ((number < 1e-6 && !is_zero) || number > 1e6) throw TextFault{start, how_to};
  std::string unit;
  for (const char letter : scanner.rest()) {
    if (letter != ' ') unit += letter >= 'A' ? static_cast<char>(letter | ' ') : letter;
  }
  const auto* found = std::find(kSpacingUnitNames.begin(), kSpacingUnitNames.end(), unit);
  if (found == kSpacingUnitNames.end() && !(is_zero && unit.empty())) scanner.refuse(how_to);
  return is_zero ? Spacing()
                 : Spacing{number, static_cast<SpacingUnit>(found - kSpacingUnitNames.begin())};
}

}  // namespace

double Spacing::in_pixels(double pixels_per_inch) const {
  return unit == SpacingUnit::kLinesPerInch ? pixels_per_inch / number
                                            : number * pixels_in(unit, pixels_per_inch);
}

Spacing Spacing::of(double pixels, SpacingUnit unit, double pixels_per_inch) {
  return {unit == SpacingUnit::kLinesPerInch ? pixels_per_inch / pixels
                                             : pixels / pixels_in(unit, pixels_per_inch),
          unit};
}

Spacing parse_spacing(std::string_view text) {
  constexpr const char* kHowTo =
      N_("Give a number and one of mm, cm, in, pt, px and lpi, such as 0.5mm or 50lpi.");
  return parse_measure(text, false, kHowTo).value_or(Spacing());
}

std::optional<Spacing> parse_length(std::string_view text) {
  return parse_measure(text, true,
                       N_("Give a number and one of mm, cm, in, pt and px, such as 2mm."));
}

}  // namespace veneer
