// Comparing the colours of a layer at working size.
#pragma once

#include <array>
#include <functional>

#include "image/plane.h"
#include "image/range.h"

namespace veneer {

// Red, green and blue.
using Levels = std::array<float, 3>;

Levels levels_at(const Image& colors, int x, int y);
// Some thousand pixels from all over, of those that are wanted.
std::vector<Levels> samples_of(const Image& colors,
                               const std::function<bool(int x, int y)>& is_wanted);
// The top row, the bottom row, the left column and the right one.
std::vector<Levels> border_of(const Image& colors);
// Of each channel on its own.
Levels median_of(std::vector<Levels> samples);

// That of the channel which differs most.
float difference(Levels a, Levels b);
FloatPlane difference_from(Levels color, const Image& colors);

// Of a plane of levels, to the nearest whole one.
Range range_of(const FloatPlane& plane);

}  // namespace veneer
