#include "engine/maps.h"

#include <cstring>

namespace veneer {
namespace {

constexpr float kMiddleLevel = 127.5F;

// Beyond the photo its edges repeat.
Pixels extended(const Pixels& photo, Rect rect) {
  const Rect own = photo.rect();
  const Rect shared = intersect(rect, own);
  const int bytes = photo.format().bytes();
  Pixels pixels(photo.format(), rect);
  parallel_rows(rect.height, [&](int row) {
    const int y = rect.y + row;
    const int from = std::clamp(y, own.y, own.bottom() - 1);
    for (const int x : {rect.x, rect.right() - 1})
      std::memcpy(pixels.at(x, y), photo.at(std::clamp(x, own.x, own.right() - 1), from), bytes);
    std::copy_n(photo.at(shared.x, from), shared.width * bytes, pixels.at(shared.x, y));
  });
  return pixels;
}

}  // namespace

Normals::Normals(const Drawing& drawing, Rect area, const Pixels& photo, Rect rect)
    : known_(intersect(rect.grown(1),
                       drawable_part(drawing.pattern(), area.size()).moved(area.x, area.y))),
      heights_(unfilled_plane(known_.size())),
      pixels_for_level_(drawing.pattern().relief * drawing.geometry().scale / kMiddleLevel *
                        static_cast<float>(area.width) /
                        static_cast<float>(drawing.geometry().area.width)) {
  assign(heights_, [] { return kMiddleLevel; });
  const bool is_covered = intersect(known_, photo.rect()) == known_;
  const Pixels wider = is_covered ? Pixels() : extended(photo, known_);
  for_each_row(drawing.showing(Map::kHeight), area, is_covered ? photo : wider, known_, {},
               [&](TileRow& row, const DrawRow& draw_row) {
                 draw_row(row.pixels);
                 std::transform(
                     row.rows[0], row.rows[0] + row.pixels.count, row.pixels.opacity,
                     heights_[row.y - known_.y] + row.x - known_.x,
                     [](float level, float opacity) { return opacity > 0 ? level : kMiddleLevel; });
               });
}

void Normals::draw(TileRow& row) const {
  const int count = row.pixels.count;
  const int y = row.y - known_.y;
  const int first = row.x - known_.x;
  const float* above = heights_.nearest_row(y - 1) + first;
  const float* below = heights_.nearest_row(y + 1) + first;
  std::array<float, kTile.width + 2> line;
  copy_repeating_edges(heights_[y], heights_.width(), first - 1, count + 2, line.data());
  float* red = row.rows[0];
  float* green = row.rows[1];
  float* blue = row.rows[2];
  const float half = pixels_for_level_ / 2;
  for (int x = 0; x < count; ++x) {
    const float right = (line[x] - line[x + 2]) * half;
    const float up = (below[x] - above[x]) * half;
    const float scale = kMiddleLevel / std::sqrt(right * right + up * up + 1);
    red[x] = kMiddleLevel + right * scale;
    green[x] = kMiddleLevel + up * scale;
    blue[x] = kMiddleLevel + scale;
  }
}

std::array<float, 3> ground_of(Map map) {
  const float level = map == Map::kRoughness ? 255 : kMiddleLevel;
  return {level, level, map == Map::kNormal ? 255 : level};
}

}  // namespace veneer
