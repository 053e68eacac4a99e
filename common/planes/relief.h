// Planes as surfaces: their slopes, and hills made by chance.
#pragma once

#include <cmath>

#include "image/tiling.h"

namespace veneer {

// The change for each pixel to the right and down. Edges repeat.
struct Slopes {
  FloatPlane x;
  FloatPlane y;
};

Slopes slopes_of(const FloatPlane& plane);
FloatPlane steepness(const Slopes& slopes);

// Smooth noise from about -1 to 1, with hills about `width` pixels across. `corner` is where the
// plane lies among them.
FloatPlane hills(Size size, float width, int salt, Shift corner = {}, Tiling tiling = {});

// Levels that show nothing, for a method to grow a surface from.
FloatPlane mottled(Size size);

// Good to 1e-4, and the same on every system.
inline float cosine_of_turns(float turns) {
  const float away = std::abs(turns);
  const float t = 4 * std::abs(away - static_cast<float>(static_cast<int>(away)) - 0.5F) - 1;
  return t * ((0.0718609F * t * t - 0.6421132F) * t * t + 1.57032F);
}

// The step from 0 at `from` to 1 at `to` that shaders have, for planes.
inline float smoothstep(float from, float to, float value) {
  const float t = std::min(std::max((value - from) * (1 / (to - from)), 0.0F), 1.0F);
  return t * t * (3 - 2 * t);
}

}  // namespace veneer
