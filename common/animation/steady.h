#pragma once

#include "engine/effect.h"

namespace veneer {

// Steadies any effect over one scene. Sensor noise is averaged out of each frame with its
// neighbours; and for an effect with a reach, the pattern is kept wherever the picture is still.
void steady_scene(const FrameReader& read, const PatternWriter& write, const Job& job);

// What that holds for each pattern pixel.
int steady_bytes(int frame_radius, int still_bytes);

}  // namespace veneer
