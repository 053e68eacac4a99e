#pragma once

#include "effects/stripes/convergence.h"
#include "engine/row.h"
#include "image/range.h"

namespace veneer::stripes {

// The inverse filter multiplies the photo's contrast. Feeding it the photo * slope + lift, which is
// the photo itself in the published method, takes that back.
struct Feedback {
  float gain;
  float slope;
  float lift;
};

// One frame on its way through the iterations.
struct Frame {
  Image photo;
  Image current;
  // What the iterations have taken from every channel, clipping aside. Empty unless it is needed.
  FloatPlane taken;
  Guide guide = {};
};

// Equations 4 to 7. Also writes the new luminance.
void feed_back(Frame& frame, const FloatPlane& scores, Range range, Feedback feedback,
               FloatPlane& luminance);

// The weighted mean of the rows. Where all are equal it is exactly that value, or rounding alone
// would make a still picture boil.
void blend(std::span<const float* const> rows, std::span<const float> weights, int count,
           float* out);

// The pattern has an offset for each colour, to add to the photo times `contrast`. If it is
// enlarged it also has the stripes as a wave of about -1 to 1, and their depth.
void lay_stripes(const OverlayRow& row, float contrast);

}  // namespace veneer::stripes
