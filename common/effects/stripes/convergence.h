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

  // One direction's rectangle, as the places where its columns begin and end.
  struct Direction {
    // Scaled so that the rectangle's sum is its mean in units of kFullScore.
    float cosine;
    float sine;
    // Offsets into a tile of running sums, for the weights +2, -2, +1 and -1.
    std::array<std::vector<int>, 4> taps;
  };

  static constexpr float kFullScore = 0x1p30F;
  static constexpr Size kTile{256, 64};

  // The fixed width of a tile of running sums.
  int padded_width() const { return kTile.width + 2 * reach; }

  Style style;
  int reach;
  std::vector<Direction> directions;
};

}  // namespace veneer::stripes
