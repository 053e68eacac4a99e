// Broad blurs for planes of any range, in the same time at any width. Edges repeat.
#pragma once

#include "image/plane.h"

namespace veneer {

// Nearly Gaussian, with this standard deviation in pixels.
FloatPlane gaussian(const FloatPlane& plane, float deviation);

// The same over the pixels that have weight. Far from any, it goes over to broader means.
class WeightedMean {
 public:
  WeightedMean(const FloatPlane& weights, float deviation);

  FloatPlane of(const FloatPlane& plane) const;

 private:
  FloatPlane spread(const FloatPlane& weighted) const;

  const FloatPlane& weights_;
  float deviation_;
  FloatPlane total_;
};

// To any size. The values lie between 0 and 255.
FloatPlane resized(const FloatPlane& plane, Size size);

}  // namespace veneer
