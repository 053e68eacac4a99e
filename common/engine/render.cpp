// Phase two.
#include "engine/flakes.h"
#include "engine/maps.h"

namespace veneer {
namespace {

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

// Lays an opaque row over the canvas.
void paint_over(TileRow& row, float amount, Pixels& canvas) {
  const int count = row.pixels.count;
  std::byte* pixels = canvas.at(row.x, row.y);
  row.canvas.reshape({count, kRowsPerPixelRow});
  unpack_row(pixels, canvas.format(), count, row.canvas);
  float* alpha = row.canvas[kOpacityRow];
  float* shares = row.rows[kAmountsRow];
  for (int x = 0; x < count; ++x) {
    alpha[x] += amount * (1 - alpha[x]);
    shares[x] = amount / alpha[x];
  }
  for (int c = 0; c < canvas.format().colors; ++c) {
    for (int x = 0; x < count; ++x)
      row.canvas[c][x] = row.canvas[c][x] * (1 - shares[x]) + row.rows[c][x] * shares[x];
  }
  pack_row(row.canvas, canvas.format(), count, pixels);
}

FloatPlane channel_of(const Drawing& drawing, Channel channel, LeftOut left_out, Rect area,
                      const Pixels& photo) {
  const Rect rect = photo.rect();
  FloatPlane values(rect.size());
  for_each_row(drawing, area, photo, intersect(rect, area), left_out,
               [&](TileRow& row, const DrawRow& draw_row) {
                 ask_for(channel, kAskedRow, 0, row);
                 draw_row(row.pixels);
                 std::transform(row.rows[kAskedRow], row.rows[kAskedRow] + row.pixels.count,
                                row.pixels.opacity, values[row.y - rect.y] + row.x - rect.x,
                                [](float value, float opacity) { return opacity > 0 ? value : 0; });
               });
  return values;
}

}  // namespace

void Drawing::draw(Rect area, const Pixels& photo, Pixels& canvas,
                   const DrawOptions& options) const {
  const auto amount = static_cast<float>(settings_[kAmount]);
  const PixelFormat format = canvas.format();
  const Needs needs = settings_.needs();
  const bool paints_over = needs.clear_parts && format.has_alpha && amount > 0;
  // A map of numbers sinks to the ground where the picture would turn clear, and only fades
  // where that thins out.
  const bool has_cover = format.has_alpha && (needs.alpha || gives().outline) && !is_data(map());
  const bool thins = thins_out(settings_);
  const Rect rect = intersect(intersect(canvas.rect(), photo.rect()), area);
  if (rect.empty()) return;
  std::optional<Normals> normals;
  if (map() == Map::kNormal) normals.emplace(*this, area, photo, rect);
  const auto paint = [&](TileRow& row, const DrawRow& draw_row) {
    const int count = row.pixels.count;
    const auto in = [&](auto* plane) {
      return (*plane)[row.y - canvas.rect().y] + row.x - canvas.rect().x;
    };
    const float* selected = options.selected != nullptr ? in(options.selected) : nullptr;
    if (thins && !find_presence(canvas, selected, row)) return;
    if (row.pixels.presence != nullptr && settings_.finish().flakes_off && !is_data(map()))
      flake_off(row.pixels, row.place);
    if (has_cover) ask_for(Channel::kCover, kCoverRow, 1, row);
    if (options.upper_cover != nullptr) ask_for(parts()->cover, kAskedRow, 0, row);
    const PixelRow bare{row.pixels.y, count, row.pixels.color, row.pixels.opacity};
    normals ? normals->draw(row) : draw_row(is_data(map()) ? bare : row.pixels);
    const bool is_thinned = row.pixels.presence != nullptr;
    if (is_thinned) {
      paint_thinned(row, amount, canvas);
    } else {
      std::byte* pixels = canvas.at(row.x, row.y);
      paints_over ? paint_over(row, amount, canvas)
                  : paint_row(row.rows, amount, format, count, pixels);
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
