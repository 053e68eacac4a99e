#pragma once

#include "image/plane.h"

namespace veneer {

// In a plane of zeros and ones, clears each patch of ones that fits in a square of `side` pixels.
// Pixels that only meet at a corner belong to different patches.
void remove_specks(FloatPlane& marks, int side);

}  // namespace veneer
