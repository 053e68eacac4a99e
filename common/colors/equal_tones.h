#pragma once

#include <optional>
#include "image/plane.h"

namespace veneer {

// The luma, except that flat colours which meet, and would be the same gray, are moved apart.
// Nothing if there are no such areas, as in a photo.
std::optional<FloatPlane> distinct_luma(const Image& image);

}  // namespace veneer
