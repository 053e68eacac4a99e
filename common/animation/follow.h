#pragma once

#include "engine/effect.h"

namespace veneer {

// Grows each frame of a scene from what the one before has left. It reads no frame ahead.
void follow_scene(const FrameReader& read,
                  const std::function<void(Pattern, bool is_at_rest)>& write, const Job& job);

// What that holds for each pattern pixel.
inline constexpr int kFollowingBytes = 80;

}  // namespace veneer
