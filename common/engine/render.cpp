// Phase two.
#include "engine/flakes.h"
#include "engine/painter.h"
#include "engine/phases.h"
#include "image/rows.h"

namespace veneer {
namespace {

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

// Calls visit(row, draw) for each row of each tile in the part of `rect` that the photo and the
// pattern cover. The row has the photo's levels, and `draw` runs the shader on it.
template <class Visit>
void for_each_row(const Drawing& drawing, Rect area, const Pixels& photo, Rect rect,
                  LeftOut left_out, const Visit& visit) {
  rect = intersect(intersect(rect, photo.rect()), area).moved(-area.x, -area.y);
  if (rect.empty()) return;
  const Geometry& geometry = drawing.geometry();
  const float zoom = static_cast<float>(area.width) / static_cast<float>(geometry.area.width);
  Overlay overlay(drawing.pattern(), {geometry.working, geometry.scale, area.size(), zoom},
                  drawing.settings(), rect);
  overlay.left_out = left_out;
  const int columns = divide_up(rect.width, kTile.width);
  parallel_for(columns * divide_up(rect.height, kTile.height), [&](int index) {
    const Rect tile =
        intersect(rect, {rect.x + index % columns * kTile.width,
                         rect.y + index / columns * kTile.height, kTile.width, kTile.height});
    FloatPlane rows({tile.width, kScratchRows});
    FloatPlane canvas;
    const std::array color{rows[0], rows[1], rows[2]};
    const DrawRow draw = start_tile(overlay, tile);
    for (int y = tile.y; y < tile.bottom(); ++y) {
      unpack_row(photo.at(area.x + tile.x, area.y + y), photo.format(), tile.width, rows);
      const float* opacity = rows[kOpacityRow];
      if (std::all_of(opacity, opacity + tile.width, std::logical_not<>())) continue;
      const PixelRow pixels{y, tile.width, std::span(color).first(photo.format().colors), opacity};
      TileRow row{area.x + tile.x, area.y + y, rows, canvas, pixels, overlay.place_of(tile)};
      visit(row, draw);
    }
  });
}

// `initial` stands where the shader gives nothing.
void ask_for(Channel channel, ScratchRow scratch, float initial, TileRow& row) {
  std::fill_n(row.rows[scratch], row.rows.stride(), initial);
  row.pixels.channel(channel) = row.rows[scratch];
}

// The presence is the canvas's alpha times the selection, which may be null. Returns false if there
// is none on the whole row.
bool find_presence(const Pixels& canvas, const float* selected, TileRow& row) {
  const int count = row.pixels.count;
  row.canvas.reshape({count, kRowsPerPixelRow});
  unpack_row(canvas.at(row.x, row.y), canvas.format(), count, row.canvas);
  float* presence = row.rows[kPresenceRow];
  for (int x = 0; x < count; ++x)
    presence[x] = row.canvas[kOpacityRow][x] * (selected != nullptr ? selected[x] : 1);
  const auto [least, most] = std::minmax_element(presence, presence + count);
  if (*most == 0) return false;
  if (*least == 1) return true;
  row.pixels.presence = presence;
  row.pixels.channel(Channel::kKept) = row.rows[kKeptRow];
  std::copy_n(presence, count, row.rows[kKeptRow]);
  return true;
}

// A mark that is kept is opaque. Between the marks, what is not selected of the canvas stays, so
// that on average each pixel has the alpha that it had.
void paint_thinned(TileRow& row, float amount, Pixels& canvas) {
  const int count = row.pixels.count;
  const bool has_cover = row.pixels.channel(Channel::kCover) != nullptr;
  float* factors = row.rows[kCoverRow];
  float* amounts = row.rows[kAmountsRow];
  for (int x = 0; x < count; ++x) {
    const float cover = has_cover ? factors[x] : 1;
    const float presence = row.pixels.presence[x];
    const float alpha = row.canvas[kOpacityRow][x];
    float& kept = row.rows[kKeptRow][x];
    if (presence == 0 || presence == 1 || row.pixels.opacity[x] == 0) {
      kept = row.pixels.opacity[x] > 0 ? presence : 0;
      amounts[x] = amount * kept;
      factors[x] = kept > 0 ? cover : 1;
      continue;
    }
    kept = std::clamp(kept, 0.0F, 1.0F);
    const float all = kept * cover + (1 - kept) * (alpha - presence) / (1 - presence);
    factors[x] = all / alpha;
    amounts[x] = amount * kept * cover / std::max(alpha + amount * (all - alpha), 1e-6F);
  }
  std::byte* pixels = canvas.at(row.x, row.y);
  paint_row(row.rows, amount, canvas.format(), count, pixels, amounts);
  if (canvas.format().has_alpha) scale_alpha_row(factors, amount, canvas.format(), count, pixels);
}

FloatPlane channel_of(const Drawing& drawing, Channel channel, LeftOut left_out, Rect area,
                      const Pixels& photo) {
  const Rect rect = photo.rect();
  FloatPlane values(rect.size());
  for_each_row(drawing, area, photo, rect, left_out, [&](TileRow& row, const DrawRow& draw_row) {
    ask_for(channel, kAskedRow, 0, row);
    draw_row(row.pixels);
    std::transform(row.rows[kAskedRow], row.rows[kAskedRow] + row.pixels.count, row.pixels.opacity,
                   values[row.y - rect.y] + row.x - rect.x,
                   [](float value, float opacity) { return opacity > 0 ? value : 0; });
  });
  return values;
}

}  // namespace

void Drawing::draw(Rect area, const Pixels& photo, Pixels& canvas,
                   const DrawOptions& options) const {
  const auto amount = static_cast<float>(settings_[kAmount]);
  const PixelFormat format = canvas.format();
  const bool has_cover = format.has_alpha && (settings_.needs().alpha || gives().outline);
  const bool thins = thins_out(settings_);
  const Rect rect = canvas.rect();
  const auto paint = [&](TileRow& row, const DrawRow& draw_row) {
    const int count = row.pixels.count;
    const auto in = [&](auto* plane) { return (*plane)[row.y - rect.y] + row.x - rect.x; };
    const float* selected = options.selected != nullptr ? in(options.selected) : nullptr;
    if (thins && !find_presence(canvas, selected, row)) return;
    if (row.pixels.presence != nullptr && settings_.finish().flakes_off)
      flake_off(row.pixels, row.place);
    if (has_cover) ask_for(Channel::kCover, kCoverRow, 1, row);
    if (options.upper_cover != nullptr) ask_for(parts()->cover, kAskedRow, 0, row);
    draw_row(row.pixels);
    const bool is_thinned = row.pixels.presence != nullptr;
    if (is_thinned) {
      paint_thinned(row, amount, canvas);
    } else {
      std::byte* pixels = canvas.at(row.x, row.y);
      paint_row(row.rows, amount, format, count, pixels);
      if (has_cover) scale_alpha_row(row.rows[kCoverRow], amount, format, count, pixels);
    }
    for (int x = 0; options.upper_cover != nullptr && x < count; ++x)
      in(options.upper_cover)[x] =
          row.rows[kAskedRow][x] * (is_thinned ? row.rows[kKeptRow][x] : 1);
  };
  for_each_row(
      *this, area, photo, rect,
      options.parts_left_out > 0 ? LeftOut{parts()->cover, options.parts_left_out} : LeftOut(),
      paint);
}

FloatPlane Drawing::draw_channel(Channel channel, Rect area, const Pixels& photo) const {
  return channel_of(*this, channel, {}, area, photo);
}

FloatPlane Drawing::draw_ink(int ink, Rect area, const Pixels& photo) const {
  return channel_of(*this, Channel::kInk, {Channel::kInk, part_count() - 2 - ink}, area, photo);
}

}  // namespace veneer
