// The connected areas of a plane.
#pragma once

#include <vector>

#include "image/plane.h"

namespace veneer {

// Pixels `first` to `end` - 1 of a row.
struct Run {
  int y;
  int first;
  int end;
  // Numbered from 0, in the order of their first pixels.
  int area;

  int length() const { return end - first; }
  void fill(FloatPlane& plane, float value) const {
    std::fill(plane[y] + first, plane[y] + end, value);
  }
  double sum_of(const FloatPlane& plane) const;
};

struct Areas {
  std::vector<Run> runs;
  int count = 0;
};

// Those of the pixels above `least`. Pixels that touch only at a corner are apart.
Areas areas_above(const FloatPlane& plane, float least);

}  // namespace veneer
