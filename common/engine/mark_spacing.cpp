#include "engine/mark_spacing.h"

#include <cmath>

#include "engine/geometry.h"
#include "engine/printing.h"
#include "parsing/spacing.h"

namespace veneer {

double mark_spacing(const Settings& settings, Size photo) {
  return settings.finish().marks.spacing(settings, pattern_size(settings, photo));
}

Interval possible_spacings(const Settings& settings) {
  if (settings.finish().print != nullptr) return printable_spacings(settings);
  const auto spacing_at = settings.finish().marks.spacing;
  return {spacing_at(settings, 1), spacing_at(settings, kPatternSize.range.high)};
}

bool has_automatic_size(const Settings& settings) {
  return settings[kPatternSize] == 0 && asked_spacing(settings) == 0;
}

Settings with_automatic_size(Settings settings) {
  if (const Print* print = settings.finish().print)
    settings.set(print->spacing, Value("")).set(print->pen_width, Value(""));
  return settings.set(kPatternSize, 0);
}

Settings with_spacing(Settings settings, const std::string& spacing) {
  if (const Print* print = settings.finish().print)
    return settings.set(kPatternSize, 0).set(print->spacing, Value(spacing));
  const double wanted = parse_spacing(spacing).in_pixels(settings.resolution());
  Interval sizes{1, kPatternSize.range.high};
  while (sizes.high - sizes.low > 1e-4) {
    const double middle = (sizes.low + sizes.high) / 2;
    (settings.finish().marks.spacing(settings, middle) < wanted ? sizes.low : sizes.high) = middle;
  }
  return settings.set(kPatternSize, std::round(1000 * sizes.low) / 1000);
}

}  // namespace veneer
