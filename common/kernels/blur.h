// Blurs for planes whose values lie within 1024 of zero. Edges repeat.
#pragma once

#include "image/plane.h"

namespace veneer {

// The mean over a window of (2 radius.width + 1) by (2 radius.height + 1).
FloatPlane box_mean(const FloatPlane& plane, Size radius);

// Two box means in a row: a tent whose standard deviation is about 0.82 * radius + 0.4.
FloatPlane blur(const FloatPlane& plane, int radius);

// With g = clamp(plane), out = clamp(2 * g - box_mean(g)). `out` is another plane of the same size.
void unsharp_mask(const FloatPlane& plane, Size radius, FloatPlane& out);

}  // namespace veneer
