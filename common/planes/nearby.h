// The smallest filters, and steps between sizes, for planes of any range. Edges repeat.
#pragma once

#include "image/plane.h"

namespace veneer {

// Weighted 1, 2, 1 both ways.
FloatPlane softened(const FloatPlane& plane);

// The greatest, or least, of each pixel and the four beside it.
FloatPlane most_nearby(const FloatPlane& plane);
FloatPlane least_nearby(const FloatPlane& plane);

// Pixel (x, y) of a halved plane covers pixels 2x and 2x + 1 of rows 2y and 2y + 1.
inline Size half_of(Size size) { return {divide_up(size.width, 2), divide_up(size.height, 2)}; }

// Each pixel is `factor` times the mean of the four that it covers.
FloatPlane halved(const FloatPlane& plane, float factor = 1);
// Back to `size`, bilinearly.
FloatPlane doubled(const FloatPlane& half, Size size, float factor = 1);

}  // namespace veneer
