#include "settings/scaling_text.h"

#include "engine/settings.h"
#include "messages/text.h"
#include "parsing/scanner.h"
#include "settings/typed_values.h"

namespace veneer {
namespace {

[[noreturn]] void refuse_size(const std::string& text) {
  throw UserError(
      formatted(_("The size cannot be \"%s\". Give the longer side in mm, cm, in or px, "
                  "such as 120mm or 2000px."),
                single_spaced(text).c_str()));
}

std::optional<Spacing> parse_size(const std::string& text) {
  try {
    const std::optional<Spacing> size = parse_length(with_decimal_point(text));
    if (size && (size->number == 0 || size->unit == SpacingUnit::kLinesPerInch)) refuse_size(text);
    return size;
  } catch (const TextFault&) {
    refuse_size(text);
  }
}

double parse_resolution(const std::string& text) {
  constexpr Interval kPossible{1, 100000};
  const std::string digits = with_decimal_point(text);
  Scanner scanner(digits);
  if (scanner.is_at_end()) return 0;
  const double number = scanner.take_number().value_or(0);
  const std::string unit = folded(single_spaced(std::string(scanner.rest())));
  if (number >= kPossible.low && number <= kPossible.high &&
      (unit.empty() || unit == "ppi" || unit == "dpi"))
    return number;
  throw UserError(
      formatted(_("The resolution cannot be \"%s\". Give the pixels to the inch, from 1 to "
                  "100000, such as 300."),
                single_spaced(text).c_str()));
}

}  // namespace

Scaling parse_scaling(const std::string& size, const std::string& resolution) {
  Scaling scaling{parse_size(size), parse_resolution(resolution)};
  // A camera's own 72 would leave too few pixels to print.
  if (scaling.size && scaling.size->unit != SpacingUnit::kPixels && scaling.resolution == 0)
    scaling.resolution = kUsualResolution;
  return scaling;
}

}  // namespace veneer
