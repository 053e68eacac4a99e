// A beach in which a finger has drawn a layer's shape.
#pragma once

#include "effects/sand/spill.h"

namespace veneer::sand {

// These come after the spill's planes.
enum BeachPlane {
  // Below 0 in the furrow and above it on the banks, and the slope of that.
  kDug = kSpillPlanes,
  kDugX,
  kDugY,
  // From 0 on the beach to 1 in the furrow, and the same for its banks.
  kDamp,
  kTurned,
  kBeachPlanes
};

// Half the finger's width, in pattern pixels. A wide area is scraped out flat.
inline float finger_for(float gauge) { return std::clamp(gauge, 2.5F, 36.0F); }

// A finish that draws on those planes.
Finish on_beach(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::sand
