#pragma once

#include "image/plane.h"

namespace veneer {

// For each pixel, the least over all pixels of their distance squared plus their handicap; then the
// root of that. With handicaps of 0 on some pixels and huge ones on the rest, it is the distance to
// the nearest of the former.
FloatPlane distance_from(const FloatPlane& handicaps);

}  // namespace veneer
