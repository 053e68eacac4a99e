#pragma once

#include "engine/settings.h"
#include "planes/flow.h"

namespace veneer::stripes {

// What `follow-contours` adds: a direction's score drops by up to twice `strength` as it leaves the
// contours.
struct Guide {
  Flow contours;
  float strength = 0;
};

// The artist's guides need contours to blend into, so with them a `follow-contours` of 0 is 1.
float guide_strength(const Settings& settings);
// `levels` is read only if that is above 0.
Guide guide_for(const FloatPlane& levels, const Settings& settings, Tiling tiling = {});

}  // namespace veneer::stripes
