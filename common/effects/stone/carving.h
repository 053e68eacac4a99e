// A sitter carved through the layers of an agate.
#pragma once

#include "portrait/portrait.h"

namespace veneer::stone {

enum CarvingPlane {
  kCarvedX,
  kCarvedY,
  // Bands are the level lines of these: in hair and clothes, and in the ground.
  kDrapeDepth,
  kGroundDepth,
  kCarvingPlanes
};

// A finish that draws on those planes.
Finish on_carving(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::stone
