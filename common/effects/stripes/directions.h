// A direction's score is a sum over a turned rectangle. Running sums turn it into a few look-ups
// around the rectangle's outline, and fewest if the sums run along its sides.
#pragma once

#include <array>
#include <vector>

#include "effects/stripes/arguments.h"
#include "image/rect.h"

namespace veneer::stripes {

// The ways in which the sums run.
enum class Summing { kDown, kAcross, kAcrossAndDown, kBothDiagonals };

// Sums may be read this far outside the area they cover: to either side, and above.
inline constexpr Size kSumsBorder{1, 2};

// A look-up, from the top left corner of that border.
struct Tap {
  int x;
  int y;

  bool operator==(const Tap&) const = default;
};

struct TapList {
  std::vector<Tap> singles;
  // Each takes the sum to its right as well, which a kernel has in a register already.
  std::vector<Tap> pairs;

  void add(Tap tap);
};

struct SignedTaps {
  TapList added;
  TapList subtracted;
};

struct Direction {
  // Scaled so that the sum over the rectangle is its mean, in fixed point.
  float cosine = 0;
  float sine = 0;
  // Of twice its angle, to compare with a Flow.
  float twice_cosine = 0;
  float twice_sine = 0;
  // How far the rectangle extends from its centre.
  Size reach;
  Summing summing = Summing::kDown;
  SignedTaps twice;
  SignedTaps once;

  int look_ups() const;
};

struct Directions {
  Directions(Style style, int count, int length, int width);

  std::vector<Direction> each;
  // Scores are summed in fixed point, where this is 1.
  float full_score = 0;
  // No rectangle extends further.
  int reach;
};

}  // namespace veneer::stripes
