#include "engine/geometry.h"

#include <cmath>

#include "engine/mark_spacing.h"
#include "engine/printing.h"

namespace veneer {

double pattern_size(const Settings& settings, Size photo) {
  const double automatic = automatic_size(settings.finish(), photo);
  if (asked_spacing(settings) > 0) return size_for_spacing(settings, automatic);
  return settings[kPatternSize] == 0 ? automatic : std::max(settings[kPatternSize], 1.0);
}

Geometry::Geometry(const Settings& settings, Rect photo)
    : Geometry(pattern_size(settings, photo.size()), photo) {}

Geometry::Geometry(double pattern_size, Rect photo)
    : area(photo),
      working(reduced(photo.size(), pattern_size)),
      scale(static_cast<float>(
          std::max(1.0 * photo.width / working.width, 1.0 * photo.height / working.height))) {}

// In tenths, so that the size a dialog shows gives the same picture when it is typed in.
double automatic_size(const Finish& finish, Size photo) {
  double side = std::sqrt(static_cast<double>(photo.area()));
  // By area alone, a panorama would be only a few threads high.
  if (finish.is_material()) side = std::min(side, 1.4 * std::min(photo.width, photo.height));
  const double size = side / finish.automatic_side;
  return std::clamp(std::round(10 * size) / 10, finish.least_size, kPatternSize.range.high);
}

Settings resized_by(double factor, Settings settings, Size photo) {
  if (factor == 1) return settings;
  const double size = pattern_size(settings, photo) * factor;
  return settings.set(kPatternSize, std::clamp(size, 1.0, kPatternSize.range.high));
}

Settings at_least_size(const Settings& settings) {
  return with_automatic_size(settings).set(kPatternSize, settings.finish().least_size);
}

}  // namespace veneer
