#pragma once

#include "paths/strokes.h"
#include "planes/flow.h"

namespace veneer {

// Turns the flow to run along the guides near them, and ever less so until `reach` away. Guides are
// in fractions of the plane, and the reach is one of its shorter side.
void steer(Flow& flow, const std::vector<Stroke>& guides, double reach, Tiling tiling = {});

}  // namespace veneer
