#include "engine/geometry.h"

#include <cmath>

#include "engine/mark_spacing.h"
#include "engine/printing.h"

namespace veneer {
namespace {

Tiling tiling_for(const Settings& settings) {
  // Further than the methods' usual settings carry the influence of an edge.
  constexpr int kMargin = 128;
  const Seamless seamless = settings.in_force(kSeamless);
  return {{seamless != Seamless::kOff ? kMargin : 0, seamless == Seamless::kBoth ? kMargin : 0}};
}

// A material's tile must hold whole repeats of a twill, and whole pixels of a halved plane.
Size working_size(const Settings& settings, Size photo) {
  constexpr int kRepeat = 4;
  const auto fit = [&](int length, int margin, int most) {
    if (margin == 0 || !settings.finish().is_material() || most < kRepeat) return length;
    return kRepeat * std::clamp((length + kRepeat / 2) / kRepeat, 1, most / kRepeat);
  };
  const Size size = reduced(photo, pattern_size(settings, photo));
  const Size margin = tiling_for(settings).margin;
  return {fit(size.width, margin.width, photo.width),
          fit(size.height, margin.height, photo.height)};
}

}  // namespace

double pattern_size(const Settings& settings, Size photo) {
  const double automatic = automatic_size(settings.finish(), photo);
  if (asked_spacing(settings) > 0) return size_for_spacing(settings, automatic);
  return settings[kPatternSize] == 0 ? automatic : std::max(settings[kPatternSize], 1.0);
}

Geometry::Geometry(const Settings& settings, Rect photo)
    : Geometry(working_size(settings, photo.size()), photo, tiling_for(settings)) {}

Geometry::Geometry(double pattern_size, Rect photo)
    : Geometry(reduced(photo.size(), pattern_size), photo, {}) {}

Geometry::Geometry(Size working, Rect photo, Tiling tiling)
    : area(photo),
      working(working),
      scale(static_cast<float>(
          std::max(1.0 * photo.width / working.width, 1.0 * photo.height / working.height))),
      tiling(tiling) {}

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
