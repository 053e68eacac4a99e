// A folded row is cut into segments, as many as a cache line has values. It holds the first pixel
// of each, then the second of each, and so on. A pixel's neighbour is then one whole line away, so
// sums along the row need neither shuffles nor loads that straddle two lines, which cost double.
#pragma once

#include "image/rect.h"
#include "runtime/memory.h"

namespace veneer {

// From a pixel of a folded row of floats to the next.
inline constexpr int kFoldStep = kLineBytes / sizeof(float);

// For floats and other values of their size.
class Fold {
 public:
  using Value = float;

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

// For bytes. Its rows have one length whatever their width, and fill eight of the widest registers.
class ByteFold {
 public:
  using Value = uint8_t;
  static constexpr int kSegment = 8;
  static constexpr int kLength = kSegment * kLineBytes;

  explicit ByteFold(int /*width*/) {}

  static int length() { return kLength; }
  static int place_of(int x) { return x % kSegment * kLineBytes + x / kSegment; }

  static void fold(const uint8_t* row, uint8_t* folded);
  static void unfold(const uint8_t* folded, uint8_t* row);
};

}  // namespace veneer
