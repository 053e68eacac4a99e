// Corrects a rough mask by the colours within it and beside it.
#pragma once

#include "image/plane.h"

namespace veneer {

// `colors` are red, green and blue, and `rough` is 1 on the subject; the result is too. The true
// edge is sought up to twice `doubt` pixels inside the rough one, and a little way outside it.
// With `trust` near 1, it is sought at any depth, but a pixel changes sides only if its own side
// has hardly any of its colour.
FloatPlane sorted_by_color(const Image& colors, const FloatPlane& rough, float doubt, float trust);

}  // namespace veneer
