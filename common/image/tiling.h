// Planes that wrap around. Along such an axis a plane holds one tile, between two margins that
// repeat it. Filters then see past the seam without knowing of it.
#pragma once

#include "image/plane.h"

namespace veneer {

struct Tiling {
  // 0 along an axis that does not wrap.
  Size margin = {};

  bool wraps() const { return margin != Size(); }
  Size with_margins(Size tile) const {
    return {tile.width + 2 * margin.width, tile.height + 2 * margin.height};
  }
  Size tile_in(Size plane) const {
    return {plane.width - 2 * margin.width, plane.height - 2 * margin.height};
  }
  // 0 along an axis that does not wrap.
  Size period_in(Size plane) const {
    const Size tile = tile_in(plane);
    return {margin.width > 0 ? tile.width : 0, margin.height > 0 ? tile.height : 0};
  }
  // The tile's own column or row that one of the plane's repeats.
  int column_in(Size plane, int x) const;
  int row_in(Size plane, int y) const;
  // For planes of half the size.
  Tiling halved() const { return {{margin.width / 2, margin.height / 2}}; }
  // The nearest rate, in turns for each pixel, at which a wave fits the tile.
  Shift fitted(Size plane, Shift rate) const;

  // Gives a tile its margins.
  FloatPlane repeated(FloatPlane tile) const;
  // For a plane that has been worked on: the margins went their own way far from the tile, and are
  // made to repeat it again. Near the seam the two are nearly alike, and `blends` fades one into
  // the other there.
  void rejoin(FloatPlane& plane, bool blends = true) const;

  bool operator==(const Tiling&) const = default;
};

}  // namespace veneer
