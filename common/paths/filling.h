// Between closed outlines and the areas within them. Places are in the plane's pixels.
#pragma once

#include "image/plane.h"
#include "paths/strokes.h"

namespace veneer {

// 1 where the outlines wind around a pixel's middle, as SVG fills them. Each is taken as closed.
FloatPlane filled(const std::vector<Stroke>& outlines, Size size);

// Around the pixels above `least`. Holes run the other way round, so `filled` gives them back.
std::vector<Stroke> outlines_of(const FloatPlane& plane, float least);

std::vector<Stroke> scaled(std::vector<Stroke> strokes, double across, double down);

}  // namespace veneer
