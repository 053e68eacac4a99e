#include "engine/rows.h"

#include "image/range.h"

namespace veneer {
namespace {

// Changes a tile's rows of the photo as read_layer has changed the whole.
class Retoucher {
 public:
  Retoucher(const Overlay& overlay, Rect tile)
      : count_(tile.width), covers_(overlay.settings.in_force(kCoverClear)) {
    const Image* mending = overlay.pattern.mending.get();
    if (mending == nullptr) return;
    const auto [working, scale, area, zoom] = overlay.stretch;
    across_.emplace(Filter::kCubic, working.width, area.width, tile.x, tile.width);
    down_.emplace(Filter::kCubic, working.height, area.height, tile.y, tile.height);
    for (const FloatPlane& plane : *mending) tints_.emplace_back(plane, *across_, *down_);
  }

  void retouch(int y, std::span<float* const> colors, const float* opacity) {
    for (std::size_t c = 0; c < colors.size(); ++c) {
      float* levels = colors[c];
      if (covers_) std::transform(levels, levels + count_, opacity, levels, over_bare);
      if (c >= tints_.size()) continue;
      std::transform(levels, levels + count_, tints_[c].row(y), levels,
                     [](float own, float tint) { return clamp_level(own + tint); });
    }
  }

 private:
  int count_;
  bool covers_;
  std::optional<Taps> across_;
  std::optional<Taps> down_;
  std::vector<Enlarger> tints_;
};

Showing showing_of(const Drawing& drawing) {
  const Map map = drawing.map();
  return {map == Map::kAll ? Map::kPicture : map,
          drawing.pattern().relief * drawing.geometry().scale};
}

}  // namespace

void for_each_row(const Drawing& drawing, Rect area, const Pixels& photo, Rect rect,
                  LeftOut left_out, const VisitRow& visit) {
  rect = intersect(intersect(rect, photo.rect()).moved(-area.x, -area.y),
                   drawable_part(drawing.pattern(), area.size()));
  if (rect.empty()) return;
  const Geometry& geometry = drawing.geometry();
  const float zoom = static_cast<float>(area.width) / static_cast<float>(geometry.area.width);
  Overlay overlay(drawing.pattern(), {geometry.working, geometry.scale, area.size(), zoom},
                  drawing.settings(), showing_of(drawing), rect);
  overlay.left_out = left_out;
  const bool draws_on_clear = drawing.settings().needs().clear_parts;
  const int columns = divide_up(rect.width, kTile.width);
  parallel_for(columns * divide_up(rect.height, kTile.height), [&](int index) {
    const Rect tile =
        intersect(rect, {rect.x + index % columns * kTile.width,
                         rect.y + index / columns * kTile.height, kTile.width, kTile.height});
    FloatPlane rows({tile.width, kScratchRows});
    FloatPlane canvas;
    const std::array all_colors{rows[0], rows[1], rows[2]};
    const auto colors = std::span(all_colors).first(photo.format().colors);
    float* opacity = rows[kOpacityRow];
    const DrawRow draw = start_tile(overlay, tile);
    Retoucher retoucher(overlay, tile);
    for (int y = tile.y; y < tile.bottom(); ++y) {
      unpack_row(photo.at(area.x + tile.x, area.y + y), photo.format(), tile.width, rows);
      retoucher.retouch(y, colors, opacity);
      if (draws_on_clear) std::fill_n(opacity, tile.width, 1.0F);
      if (std::all_of(opacity, opacity + tile.width, std::logical_not<>())) continue;
      TileRow row{area.x + tile.x,       area.y + y, rows, canvas, {y, tile.width, colors, opacity},
                  overlay.place_of(tile)};
      visit(row, draw);
    }
  });
}

}  // namespace veneer
