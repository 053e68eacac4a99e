#pragma once

#include "effects/stripes/directions.h"
#include "image/plane.h"
#include "image/range.h"
#include "materials/flow.h"
#include "runtime/progress.h"

namespace veneer::stripes {

// What `follow-contours` adds: a direction's score drops by up to twice `strength` as it leaves the
// contours.
struct Guide {
  Flow contours;
  float strength = 0;
};

Guide guide_for(const FloatPlane& levels, float strength, float line_angle = kUsualSlant);

// The line convergence index filter (equation 3, in each style's reading).
class ConvergenceFilter {
 public:
  ConvergenceFilter(Style style, int directions, int length, int width)
      : style(style), directions(style, directions, length, width) {}

  // Writes each pixel's best score over all directions, and returns their range.
  Range apply(const FloatPlane& luminance, FloatPlane& scores, const Guide& guide = {},
              const Progress& progress = {}) const;

  Style style;
  Directions directions;
};

}  // namespace veneer::stripes
