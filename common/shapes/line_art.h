// What is black and white already, such as text, a line drawing or a QR code.
#pragma once

#include "image/plane.h"

namespace veneer {

// 1 on and just around such marks, and 0 elsewhere. It paints them out of `luma`, in their ground's
// colour. The dots of a scanned print are a photo, and stay. So do marks that have a hue in
// `colors`, if those are given.
FloatPlane take_line_art(FloatPlane& luma, const Image* colors);

}  // namespace veneer
