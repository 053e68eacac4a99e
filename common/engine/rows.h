// Going through a photo's rows with a finish's shader.
#pragma once

#include "engine/painter.h"
#include "engine/phases.h"
#include "image/rows.h"

namespace veneer {

// A tile's scratch plane has the colours and the opacity, and then these.
enum ScratchRow {
  kCoverRow = kRowsPerPixelRow,
  kKeptRow,
  kAskedRow,
  kPresenceRow,
  kAmountsRow,
  kScratchRows
};

// One row of one tile, among the photo's pixels.
struct TileRow {
  int x;
  int y;
  FloatPlane& rows;
  // The canvas's own pixels, for a material that thins out.
  FloatPlane& canvas;
  PixelRow pixels;
  Placement place;
};

// The row has the photo's levels, and `draw` runs the shader on it.
using VisitRow = std::function<void(TileRow& row, const DrawRow& draw)>;

// Visits each row of each tile in the part of `rect` that the photo and the pattern cover, on
// several threads. `area` and `photo` are as for Drawing::draw.
void for_each_row(const Drawing& drawing, Rect area, const Pixels& photo, Rect rect,
                  LeftOut left_out, const VisitRow& visit);

}  // namespace veneer
