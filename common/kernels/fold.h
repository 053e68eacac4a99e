// A folded row is cut into 16 segments, and holds the first pixel of each, then the second of each,
// and so on. A pixel's neighbour is then one whole cache line away, so sums along the row need
// neither shuffles nor loads that straddle two lines, which cost double.
#pragma once

#include "image/rect.h"

namespace veneer {

// From a pixel of a folded row to the next.
inline constexpr int kFoldStep = 16;

class Fold {
 public:
  explicit Fold(int width) : segment_(divide_up(width, kFoldStep)) {}

  // The values in a folded row: the width, rounded up to a whole step.
  int length() const { return segment_ * kFoldStep; }
  int place_of(int x) const { return x % segment_ * kFoldStep + x / segment_; }

  // Each segment runs on for `overlap` pixels into the next. So this reads length() + overlap
  // values, and writes length() + overlap * kFoldStep.
  void fold(const float* row, float* folded, int overlap = 0) const;
  // Writes length() values.
  void unfold(const float* folded, float* row) const;

 private:
  int segment_;
};

}  // namespace veneer
