// Which parts of a design are filled with rows of stitches, and at what angle.
#pragma once

#include "shapes/shape.h"

namespace veneer::lines {

inline constexpr float kNoFill = 1;
inline constexpr float kFirstFill = 2;

// kNoFill on a stroke, which is satin. A filled part has kFirstFill plus the turns by which its
// rows differ from the largest one's. It goes on for a few pixels outside, and is empty if no part
// is filled.
FloatPlane fills_of(const Shape& shape);

}  // namespace veneer::lines
