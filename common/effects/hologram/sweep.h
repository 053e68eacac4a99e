#pragma once

#include <array>
#include <vector>

#include "kernels/fold.h"

namespace veneer::hologram {

// Folded rows (kernels/fold.h) of part of a picture.
struct Band {
  int width = 0;
  // The rows from `first` to before `end` are wanted. The others are there to be looked at: as far
  // as the iterations can see, or else up to the picture's edge.
  std::vector<std::array<float*, 3>> rows;
  int first = 0;
  int end = 0;
};

// Runs equations 1 to 7 `iterations` times, in place, on one thread. Rows that are not wanted are
// spoilt.
void sweep(const Band& band, int radius, int iterations);

}  // namespace veneer::hologram
