#pragma once

#include "engine/painter.h"

namespace veneer {

// Finish::start_tile for a stencil. `cut` writes each ink's share of the pixels as one of the row's
// colours, and must not read the photo. `lay_over` then finds them as the underlay: at full size 0
// or 1, with no speck of either. A reduced picture keeps its gray, as the full one would when
// shrunk.
DrawRow start_stencil(const Overlay& overlay, Rect tile, Finish::LayOver cut);

template <Finish::LayOver kCut>
Finish as_stencil(Finish finish) {
  finish.automatic_side = std::min(finish.automatic_side, 820);
  finish.least_size = 1.3;
  finish.gives.two_levels = true;
  finish.start_tile = [](const Overlay& overlay, Rect tile) {
    return start_stencil(overlay, tile, kCut);
  };
  return finish;
}

}  // namespace veneer
