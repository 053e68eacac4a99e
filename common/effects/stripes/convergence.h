#pragma once

#include <vector>

#include "effects/stripes/arguments.h"
#include "image/plane.h"
#include "image/range.h"
#include "runtime/progress.h"

namespace veneer::stripes {

// The line convergence index filter (equation 3, in each style's reading).
class ConvergenceFilter {
 public:
  ConvergenceFilter(Style style, int directions, int length, int width);

  // Writes each pixel's best score over all directions, and returns their range.
  Range apply(const FloatPlane& luminance, FloatPlane& scores, const Progress& progress = {}) const;

  // A place where a column of the rectangle begins or ends, from the corner of its bounding square.
  struct Tap {
    int x;
    int y;
    int weight;
  };

  struct Direction {
    // Scaled so that the sum over the rectangle is its mean, in fixed point.
    float cosine;
    float sine;
    std::vector<Tap> taps;
  };

  // Scores are summed in fixed point, where this is 1.
  float full_score = 0;
  Style style;
  int reach;
  std::vector<Direction> directions;
};

}  // namespace veneer::stripes
