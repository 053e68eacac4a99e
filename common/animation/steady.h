#pragma once

#include "engine/effect.h"

namespace veneer {

// Steadies any effect over one scene. Sensor noise is averaged out of each frame with its
// neighbours; and for an effect with a reach, the pattern is kept wherever the picture is still.
std::unique_ptr<SceneGrower> steady_scene(LayerReader read, const Job& job);
// Moves the pattern by a share of the way towards another of the same finish.
void blend_pattern(Pattern& pattern, const Pattern& other, float share);

ClipWindow steady_window(const Settings& settings);

}  // namespace veneer
