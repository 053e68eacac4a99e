#pragma once

#include "engine/row.h"
#include "image/range.h"
#include "runtime/progress.h"

namespace veneer::stone {

struct Window {
  int radius;
  float sharpness;
  float falloff;
  float edge_stop;
};

// Equations 1 and 2: the bilateral maximum minus the bilateral minimum of `plane`, which is first
// stretched from `range` to 0..255. Returns the range of `out`, another plane of the same size.
Range bilateral_spread(const FloatPlane& plane, Range range, Window window, FloatPlane& out,
                       const Progress& progress = {});

// The pattern has a plane of bands for each colour and, if `photo_colors` is above 0, one of
// relief.
void lay_bands(const OverlayRow& row, float photo_colors);

}  // namespace veneer::stone
