// A mask as a linear function of the colours around each pixel (He, Sun and Tang, "Guided Image
// Filtering", 2010). Its planes are smooth, so it gives the full-size photo's own edges too.
#pragma once

#include <array>

#include "image/plane.h"

namespace veneer {

// Colours and masks run from 0 to 1.
struct ColorFit {
  // The gains of red, green and blue, and then the offset.
  std::array<FloatPlane, 4> terms;
  // From 0 where the colours say nothing of the mask, to 1 where they tell it exactly.
  FloatPlane quality = {};

  FloatPlane applied_to(const Image& colors) const;
};

// By least squares over the pixels that have weight, within about `reach` pixels.
ColorFit fit_to_colors(const Image& colors, const FloatPlane& mask, const FloatPlane& weights,
                       float reach);

}  // namespace veneer
