// Phase two.
#include "engine/painter.h"
#include "engine/phases.h"
#include "image/rows.h"

namespace veneer {
namespace {

constexpr int kChannelRow = kRowsPerPixelRow;

struct Asked {
  Channel channel;
  // Where a shader gives none.
  float initial;
};

// Draws the part of `rect` that the photo and the pattern cover, and calls take(x, y, count, rows)
// for each row of each tile. `rows` has the colours and the opacity, and then the channel.
template <class Take>
void draw_tiles(const Pattern& pattern, const Geometry& geometry, const Settings& settings,
                Rect area, const Pixels& photo, Rect rect, std::optional<Asked> asked,
                const Take& take) {
  rect = intersect(intersect(rect, photo.rect()), area).moved(-area.x, -area.y);
  if (rect.empty()) return;
  const float zoom = static_cast<float>(area.width) / static_cast<float>(geometry.area.width);
  const Overlay overlay(pattern, {geometry.working, geometry.scale, area.size(), zoom}, settings,
                        rect);
  const int columns = divide_up(rect.width, kTile.width);
  parallel_for(columns * divide_up(rect.height, kTile.height), [&](int index) {
    const Rect tile =
        intersect(rect, {rect.x + index % columns * kTile.width,
                         rect.y + index / columns * kTile.height, kTile.width, kTile.height});
    FloatPlane rows({tile.width, kChannelRow + 1});
    const std::array color{rows[0], rows[1], rows[2]};
    PixelRow row{tile.y, tile.width, std::span(color).first(photo.format().colors),
                 rows[kOpacityRow]};
    if (asked) row.channel(asked->channel) = rows[kChannelRow];
    const DrawRow draw_row = start_tile(overlay, tile);
    for (; row.y < tile.bottom(); ++row.y) {
      unpack_row(photo.at(area.x + tile.x, area.y + row.y), photo.format(), tile.width, rows);
      if (std::all_of(row.opacity, row.opacity + row.count, std::logical_not<>())) continue;
      if (asked) std::fill_n(rows[kChannelRow], rows.stride(), asked->initial);
      draw_row(row);
      take(area.x + tile.x, area.y + row.y, tile.width, rows);
    }
  });
}

}  // namespace

void Drawing::draw(Rect area, const Pixels& photo, Pixels& canvas) const {
  const auto amount = static_cast<float>(settings_[kAmount]);
  const PixelFormat format = canvas.format();
  const bool thins = format.has_alpha && (settings_.needs().alpha || gives().outline);
  draw_tiles(*pattern_, geometry_, settings_, area, photo, canvas.rect(),
             thins ? std::optional<Asked>({Channel::kCover, 1}) : std::nullopt,
             [&](int x, int y, int count, const FloatPlane& rows) {
               paint_row(rows, amount, format, count, canvas.at(x, y));
               if (thins) thin_row(rows[kChannelRow], amount, format, count, canvas.at(x, y));
             });
}

FloatPlane Drawing::draw_channel(Channel channel, Rect area, const Pixels& photo) const {
  const Rect rect = photo.rect();
  FloatPlane values(rect.size());
  draw_tiles(*pattern_, geometry_, settings_, area, photo, rect, Asked{channel, 0},
             [&](int x, int y, int count, const FloatPlane& rows) {
               std::transform(rows[kChannelRow], rows[kChannelRow] + count, rows[kOpacityRow],
                              values[y - rect.y] + x - rect.x,
                              [](float value, float opacity) { return opacity > 0 ? value : 0; });
             });
  return values;
}

}  // namespace veneer
