// What passes between an effect's two phases.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "image/enlarge.h"
#include "image/plane.h"

namespace veneer {

struct PatternPlane {
  FloatPlane values;
  Filter across = Filter::kCubic;
  Filter down = across;
};

// Planes at working size. Only the effect that made them knows what they mean.
using Pattern = std::vector<PatternPlane>;

inline Pattern as_pattern(Image planes, Filter filter = Filter::kCubic) {
  Pattern pattern;
  for (FloatPlane& plane : planes) pattern.push_back({std::move(plane), filter});
  return pattern;
}

// One row of the result in the making. All rows have room for a last, whole vector.
struct OverlayRow {
  int count;
  // The photo's levels, gray or RGB, to be replaced by the result's.
  std::span<float* const> color;
  // The pattern's planes, enlarged.
  std::span<const float* const> pattern;
  // The scale that the pattern was grown for.
  float scale;
};

}  // namespace veneer
