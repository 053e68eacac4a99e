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
  Scanner scanner(text);
  if (scanner.is_at_end()) return {};
  const std::size_t start = scanner.place();
  const double number = scanner.take_number().value_or(0);
  if (number < 1e-6 || number > 1e6) throw TextFault{start, kHowTo};
  std::string unit;
  for (const char letter : scanner.rest()) {
    if (letter != ' ') unit += letter >= 'A' ? static_cast<char>(letter | ' ') : letter;
  }
  const auto* found = std::find(kSpacingUnitNames.begin(), kSpacingUnitNames.end(), unit);
  if (found == kSpacingUnitNames.end()) scanner.refuse(kHowTo);
  return {number, static_cast<SpacingUnit>(found - kSpacingUnitNames.begin())};
}

}  // namespace veneer
