// SVG's curves as straight pieces. The corners leave out the start, and end exactly at the end.
#pragma once

#include "paths/strokes.h"

namespace veneer {

Stroke along_cubic(Place start, Place first_handle, Place second_handle, Place end);

struct Arc {
  Place radii;
  // Of the ellipse, clockwise.
  double turns;
  bool is_large;
  bool is_clockwise;
};

Stroke along_arc(Place start, const Arc& arc, Place end);

}  // namespace veneer
