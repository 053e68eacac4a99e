#pragma once

#include "engine/painter.h"

namespace veneer {

// The inked share of each pixel of a tile, for a finish with a `cut`. At full size it is 0 or 1,
// with no speck of either. A reduced picture keeps its gray, as the full one would when shrunk.
FloatPlane cut_stencil(const Overlay& overlay, Rect tile);

}  // namespace veneer
