#pragma once

#include <cstdint>

#include "image/plane.h"

namespace veneer {

// Turns over each patch of this value, 0 or 1, that fits in a square of `side` pixels. Pixels that
// only meet at a corner belong to different patches.
void remove_specks(Plane<uint8_t>& marks, uint8_t value, int side);

}  // namespace veneer
