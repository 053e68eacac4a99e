// The parts of phase two: a pattern stretched over a picture, and the drawing of its tiles.
#pragma once

#include <map>
#include <optional>

#include "engine/finish.h"

namespace veneer {

// Small enough for the enlarged rows of all planes to stay in the cache.
inline constexpr Size kTile{384, 128};

// How a pattern lies on the pixels that are drawn.
struct Stretch {
  Size working;
  // The scale that the pattern was grown for.
  float scale;
  // The whole pattern's size in those pixels, and that against the picture's own.
  Size area;
  float zoom;
};

// The pixels that can be drawn: a seamless pattern goes on a little beyond its area.
inline Rect drawable_part(const Pattern& pattern, Size area) {
  constexpr int kBeyond = 16;
  const int across = std::min(pattern.tiling.margin.width, kBeyond);
  const int down = std::min(pattern.tiling.margin.height, kBeyond);
  return {-across, -down, area.width + 2 * across, area.height + 2 * down};
}

// The taps along one axis, made once for each filter and length in use.
class AxisTaps {
 public:
  AxisTaps(int large_length, int start, int count, int margin)
      : large_length_(large_length), start_(start), count_(count), margin_(margin) {}

  void prepare(Filter filter, int length) {
    taps_.try_emplace({filter, length}, filter, length, large_length_, start_, count_, margin_);
  }
  const Taps& of(Filter filter, int length) const { return taps_.at({filter, length}); }

 private:
  int large_length_;
  int start_;
  int count_;
  int margin_;
  std::map<std::pair<Filter, int>, Taps> taps_;
};

// A pattern and its finish, stretched over an area of which `rect` is wanted, in tiles of this
// width. `rect` is counted from the area's corner.
struct Overlay {
  Overlay(const Pattern& pattern, Stretch stretch, Settings settings, Showing showing, Rect rect,
          int tile_width = kTile.width);

  // The pattern's pixels that a tile is drawn from, and some beyond its border.
  Rect footprint(Rect tile) const;
  Placement place_of(Rect tile) const;
  bool enlarges(const PatternPlane& plane) const;

  const Pattern& pattern;
  Stretch stretch;
  Settings settings;
  Showing showing;
  LeftOut left_out;
  Shift step;
  // By the first column of their tiles.
  std::map<int, AxisTaps> across;
  AxisTaps down;
};

// Enlarges the pattern for the rows of one of an overlay's tiles.
class Painter {
 public:
  Painter(const Overlay& overlay, Rect tile);

  // What a finish is given to draw these pixels. It stays valid until the next call.
  OverlayRow row(const PixelRow& pixels);
  // The same without the pattern's enlarged planes.
  OverlayRow bare_row(const PixelRow& pixels) const;

 private:
  const Overlay& overlay_;
  Placement place_;
  std::vector<std::optional<Enlarger>> enlargers_;
  std::vector<const float*> enlarged_;
};

// Draws the tile in the overlay's finish, with as many passes as that takes.
DrawRow start_tile(const Overlay& overlay, Rect tile);
// The same with its `lay_over` alone.
DrawRow start_single_pass(const Overlay& overlay, Rect tile);
// The same over planes of the tile's size, which are its underlay. It has the pattern's enlarged
// planes only where it thins out.
DrawRow start_over(Image underlay, const Overlay& overlay, Rect tile);

}  // namespace veneer
