#include "engine/stencil.h"

#include "planes/specks.h"

namespace veneer {
namespace {

// Patches that fit in a square of so many pixels go. A small hole may be the light in an eye.
constexpr int kInkSpeck = 5;
constexpr int kPinhole = 3;

Image cut_rect(const Overlay& overlay, Rect rect, Finish::LayOver cut) {
  Overlay part(overlay.pattern, overlay.stretch, overlay.settings, {}, rect, rect.width);
  part.left_out = overlay.left_out;
  Painter painter(part, rect);
  Image inks(std::max<std::size_t>(overlay.pattern.palette.size(), 1));
  for (FloatPlane& ink : inks) ink = unfilled_plane(rect.size());
  std::vector<float*> rows(inks.size());
  for (int y = 0; y < rect.height; ++y) {
    for (std::size_t i = 0; i < inks.size(); ++i) rows[i] = inks[i][y];
    cut(painter.row({rect.y + y, rect.width, rows}), overlay.settings);
  }
  return inks;
}

// `marks` cover `around`, and the result the tile.
FloatPlane without_specks(FloatPlane marks, Rect around, Rect tile) {
  const auto invert = [&] {
    for (int y = 0; y < around.height; ++y) {
      std::transform(marks[y], marks[y] + around.width, marks[y],
                     [](float share) { return share > 0.5F ? 0.0F : 1.0F; });
    }
  };
  // A pinhole is a speck in the negative.
  invert();
  remove_specks(marks, kPinhole);
  invert();
  remove_specks(marks, kInkSpeck);
  FloatPlane inked = unfilled_plane(tile.size());
  for (int y = 0; y < tile.height; ++y)
    std::copy_n(marks[tile.y - around.y + y] + tile.x - around.x, tile.width, inked[y]);
  return inked;
}

}  // namespace

DrawRow start_stencil(const Overlay& overlay, Rect tile, Finish::LayOver cut) {
  if (overlay.stretch.zoom < 1) return start_over(cut_rect(overlay, tile, cut), overlay, tile);
  // With a margin, a patch is seen whole or is too large to go, so that all tiles agree on it.
  const Rect around = intersect(tile.grown(kInkSpeck + kPinhole),
                                drawable_part(overlay.pattern, overlay.stretch.area));
  Image inks = cut_rect(overlay, around, cut);
  for (FloatPlane& ink : inks) ink = without_specks(std::move(ink), around, tile);
  return start_over(std::move(inks), overlay, tile);
}

}  // namespace veneer
