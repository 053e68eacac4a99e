// A shape blown up like a cushion. Every stroke becomes a half round of its own width, with no
// ridge down its middle such as the depth has.
#pragma once

#include "planes/relief.h"

namespace veneer {

struct Cushion {
  // The height squared, in pixels. Unlike the height, it passes smoothly through the outline.
  FloatPlane squared_height;
  // The part of the surface's unit normal that lies in the picture: outwards, and of length 1 at
  // the outline.
  Slopes tilt;
};

Cushion inflate(const FloatPlane& depth);

}  // namespace veneer
