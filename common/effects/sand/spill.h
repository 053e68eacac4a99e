// The sand that is poured into a layer's shape.
#pragma once

#include "engine/shaped.h"

namespace veneer::sand {

enum SpillPlane {
  // By cells, as an endless sheet: how much lighter the method made each grain.
  kSpillScatter = kShapePlanes,
  // By cells: the layer's colours in levels, for grains that roll over a border between two. Empty
  // if it has none.
  kSpillRed,
  kSpillGreen,
  kSpillBlue,
  kSpillPlanes
};

// kSpillScatter. The grains do not depend on the shape, so letters keep theirs while more are
// typed.
PatternPlane grain_shades(const Job& job);

// A finish that draws on those planes.
Finish on_spill(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::sand
