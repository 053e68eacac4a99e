// The foil that a shape is stamped from.
#pragma once

#include "engine/shaped.h"

namespace veneer::hologram {

enum DiePlane {
  // The method's brightness, around 0, which shifts the colours.
  kDieThickness = kShapePlanes,
  kDiePlanes
};

// A finish that draws on those planes.
Finish on_die(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::hologram
