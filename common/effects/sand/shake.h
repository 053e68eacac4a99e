#pragma once

#include "kernels/bands.h"
#include "kernels/fold.h"

namespace veneer::sand {

using BytePlane = Plane<uint8_t>;

// Runs equations 1 and 2 `iterations` times on a band of grains, on one thread. `photo` is the
// whole strip's, folded likewise. Both come from Strip::take.
void shake(const Band<uint8_t>& grains, const BytePlane& photo, int radius, int iterations);

}  // namespace veneer::sand
