#pragma once

#include <cstdint>

#include "image/plane.h"

namespace veneer {

// Gives each pixel that is not `visible` a smooth continuation of the visible ones.
void fill_holes(Image& image, const Plane<uint8_t>& visible);

}  // namespace veneer
