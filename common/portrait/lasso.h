// Finds what a rough lasso was drawn around, by the colours within it and beside it.
#pragma once

#include "image/plane.h"

namespace veneer {

// `colors` are red, green and blue, and `drawn` is 1 within the lasso; the result is too. The true
// edge is sought up to twice `doubt` pixels inside the line, and a little way outside it.
FloatPlane sorted_by_color(const Image& colors, const FloatPlane& drawn, float doubt);

}  // namespace veneer
