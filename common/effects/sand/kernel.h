#pragma once

#include <cstdint>

#include "engine/row.h"

namespace veneer::sand {

// The 8-bit luma of three rows of levels.
void round_to_luma(std::array<const float*, 3> rgb, int count, uint8_t* luma);

void widen(const uint8_t* bytes, int count, float* levels);

// How far the full-size photo's detail moves an enlarged grain.
inline constexpr float kDetailShift = 1.0F;

// The pattern has one plane of grains or three. `tint` is how far they take the photo's colour,
// and `softness` how far its tone.
void lay_grains(const OverlayRow& row, float tint, float softness);

}  // namespace veneer::sand
