// How an agate grew inside a layer's shape.
#pragma once

#include "engine/shaped.h"

namespace veneer::stone {

// With this much of `photo-colors`, coloured lettering has none of the stone's own.
inline constexpr double kAllPhotoColors = 0.8;

// A stroke with less gauge than this, in image pixels, has no heart of quartz.
inline constexpr double kLeastGaugeForQuartz = 7;

enum CavityPlane {
  // From about -1 to 1: how far the method's bands have let the stone's run ahead.
  kWander = kShapePlanes,
  // The same over several strokes, by chance.
  kSurge,
  kCavityPlanes
};

// A finish that draws on those planes.
Finish on_cavity(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::stone
