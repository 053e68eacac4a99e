// How a picture moved since the frame before: dense Lucas-Kanade on a pyramid (Lucas and Kanade,
// "An Iterative Image Registration Technique with an Application to Stereo Vision", 1981).
#pragma once

#include "image/plane.h"

namespace veneer {

// A frame's fine structure at sizes that halve, the largest first.
using Pyramid = std::vector<FloatPlane>;

Pyramid pyramid_of(const FloatPlane& luma);

struct Motion {
  // What is now at a pixel was this far from it.
  FloatPlane x;
  FloatPlane y;
  // From 0 where it was hidden or outside the frame, to 1.
  FloatPlane trust = {};
  // From about 0 where the flow tears or squeezes, to 1.
  FloatPlane rigidity = {};
  // The medians of x and y.
  Shift usual = {};
  // In the pixels of the pyramid's finest level.
  float camera_speed = 0;
};

// `size` is that of the frames.
Motion find_motion(const Pyramid& before, const Pyramid& now, Size size);

// A plane of the frame before, with everything where it is now. Edges repeat.
FloatPlane moved(const FloatPlane& plane, const Motion& motion);

}  // namespace veneer
