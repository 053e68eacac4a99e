#include "engine/stencil.h"

#include "planes/specks.h"

namespace veneer {
namespace {

// Patches that fit in a square of so many pixels go. A small hole may be the light in an eye.
constexpr int kInkSpeck = 5;
constexpr int kPinhole = 3;

template <class Take>
void cut_rows(const Overlay& overlay, Rect rect, const Take& take) {
  const Overlay part(overlay.pattern, overlay.stretch, overlay.settings, rect, rect.width);
  Painter painter(part, rect, 1);
  for (int y = 0; y < rect.height; ++y) {
    overlay.settings.finish().cut(painter.row(rect.y + y), overlay.settings);
    take(y, painter.color()[0]);
  }
}

}  // namespace

// With this margin a patch is seen whole or is too large to go, so that all tiles agree on it.
FloatPlane cut_stencil(const Overlay& overlay, Rect tile) {
  FloatPlane inked = unfilled_plane(tile.size());
  if (overlay.stretch.zoom < 1) {
    cut_rows(overlay, tile,
             [&](int y, const float* row) { std::copy_n(row, tile.width, inked[y]); });
    return inked;
  }
  const Rect around = intersect(tile.grown(kInkSpeck + kPinhole), Rect::of(overlay.stretch.area));
  FloatPlane marks = unfilled_plane(around.size());
  cut_rows(overlay, around, [&](int y, const float* row) {
    std::transform(row, row + around.width, marks[y],
                   [](float share) { return share > 0.5F ? 0.0F : 1.0F; });
  });
  remove_specks(marks, kPinhole);
  // Until here the marks were the paper.
  for (int y = 0; y < around.height; ++y)
    std::transform(marks[y], marks[y] + around.width, marks[y],
                   [](float paper) { return 1 - paper; });
  remove_specks(marks, kInkSpeck);
  for (int y = 0; y < tile.height; ++y)
    std::copy_n(marks[tile.y - around.y + y] + tile.x - around.x, tile.width, inked[y]);
  return inked;
}

}  // namespace veneer
