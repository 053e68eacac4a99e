#include "engine/stencil.h"

#include "planes/specks.h"

namespace veneer {
namespace {

// Patches that fit in a square of so many pixels go. A small hole may be the light in an eye.
constexpr int kInkSpeck = 5;
constexpr int kPinhole = 3;

FloatPlane cut_rect(const Overlay& overlay, Rect rect, Finish::LayOver cut) {
  Overlay part(overlay.pattern, overlay.stretch, overlay.settings, rect, rect.width);
  part.left_out = overlay.left_out;
  Painter painter(part, rect);
  FloatPlane inked = unfilled_plane(rect.size());
  for (int y = 0; y < rect.height; ++y) {
    const std::array row{inked[y]};
    cut(painter.row({rect.y + y, rect.width, row}), overlay.settings);
  }
  return inked;
}

// Cuts a margin around the tile too. With it a patch is seen whole or is too large to go, so that
// all tiles agree on it.
FloatPlane cut_without_specks(const Overlay& overlay, Rect tile, Finish::LayOver cut) {
  const Rect around = intersect(tile.grown(kInkSpeck + kPinhole), Rect::of(overlay.stretch.area));
  FloatPlane marks = cut_rect(overlay, around, cut);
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
  const auto inked = std::make_shared<FloatPlane>(overlay.stretch.zoom < 1
                                                      ? cut_rect(overlay, tile, cut)
                                                      : cut_without_specks(overlay, tile, cut));
  return [&overlay, tile, inked,
          painter = std::make_shared<Painter>(overlay, tile)](const PixelRow& pixels) {
    const std::array underlay{(*inked)[pixels.y - tile.y]};
    OverlayRow row = pixels.presence != nullptr ? painter->row(pixels) : painter->bare_row(pixels);
    row.underlay = underlay;
    overlay.settings.finish().lay_over(row, overlay.settings);
  };
}

}  // namespace veneer
