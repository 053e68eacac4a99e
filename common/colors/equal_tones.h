#pragma once

#include "image/plane.h"

namespace veneer {

// The luma, except that flat colours which meet, and would be the same gray, are moved apart. A
// photo has no such areas.
FloatPlane distinct_luma(const Image& image);

}  // namespace veneer
