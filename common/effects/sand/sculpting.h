// A sitter poured in sand, in low relief on a beach.
#pragma once

#include "portrait/portrait.h"

namespace veneer::sand {

// Grains along a pattern pixel.
inline constexpr double kSculptingDensity = 0.76;

enum SculptingPlane {
  kMoundX,
  kMoundY,
  // By cells: the tone as it was poured.
  kPouredTone,
  // By cells, as an endless sheet: how much lighter the method made each grain.
  kGrainShades,
  // Of which the first two planes are the slope.
  kMound,
  kSculptingPlanes
};

// A finish that draws on those planes.
Finish on_sculpting(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::sand
