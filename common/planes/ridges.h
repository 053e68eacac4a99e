// Evenly spaced ridges that follow a flow, and fork where it spreads: threads and grooves.
#pragma once

#include "planes/flow.h"

namespace veneer {

// Each pixel holds a straight wave that agrees with its neighbours' as well as it can. A shader
// blends the four nearest (ridges-inl.h), so the ridges may be finer than the pixels.
struct Ridges {
  // Ridges for each pixel to the right and down.
  FloatPlane rate_x;
  FloatPlane rate_y;
  // In turns, at the pixel's centre.
  FloatPlane phase;
};

// They run along `flow`, with `rate` of them to a pixel. Where the flow's length is 0, they do not
// hold on to those around.
Ridges lay_ridges(const Flow& flow, const FloatPlane& rate, Tiling tiling = {});

}  // namespace veneer
