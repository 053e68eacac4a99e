// Making a photo's opposite edges meet, for a tile.
#pragma once

#include "image/tiling.h"

namespace veneer {

// Tints the colours towards each edge that wraps, more and more smoothly away from it, until no
// step is left there. Nothing is shown twice. Returns what was added, or no planes if the edges
// met already.
Image mend_edges(Image& colors, Tiling tiling);

}  // namespace veneer
