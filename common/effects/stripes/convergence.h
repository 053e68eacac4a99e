#pragma once

#include "effects/stripes/directions.h"
#include "effects/stripes/guide.h"
#include "image/plane.h"
#include "image/range.h"
#include "runtime/progress.h"

namespace veneer::stripes {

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
