#pragma once

#include "engine/row.h"

namespace veneer::hologram {

// Fades the colour of near-black pixels, which is mostly noise, and keeps their R+G+B.
void calm_shadows(std::span<float* const> rgb, int count, float strength);

// Gives each pixel the R+G+B in `total` and keeps its ratios, as far as 255 allows.
void set_total(std::span<float* const> rgb, int count, const float* total);

}  // namespace veneer::hologram
