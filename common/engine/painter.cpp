#include "engine/painter.h"

namespace veneer {
namespace {

bool is_enlarged(const PatternPlane& plane) {
  return plane.is_enlarged && plane.values.width() > 0;
}

}  // namespace

Overlay::Overlay(const Pattern& pattern, Stretch stretch, Settings settings, Rect rect,
                 int tile_width)
    : pattern(pattern),
      stretch(stretch),
      settings(std::move(settings)),
      step{static_cast<float>(stretch.working.width) / static_cast<float>(stretch.area.width),
           static_cast<float>(stretch.working.height) / static_cast<float>(stretch.area.height)},
      down(stretch.area.height, rect.y, rect.height) {
  for (int x = rect.x; x < rect.right(); x += tile_width)
    across.emplace(x, AxisTaps(stretch.area.width, x, std::min(tile_width, rect.right() - x)));
  for (const PatternPlane& plane : pattern.planes) {
    if (!is_enlarged(plane)) continue;
    for (auto& [x, taps] : across) taps.prepare(plane.across, plane.values.width());
    down.prepare(plane.down, plane.values.height());
  }
}

Rect Overlay::footprint(Rect tile) const {
  const auto pixels = [](int length, float step) {
    return static_cast<int>(static_cast<float>(length) * step);
  };
  return Rect{pixels(tile.x, step.x), pixels(tile.y, step.y), pixels(tile.width, step.x),
              pixels(tile.height, step.y)}
      .grown(4);
}

Painter::Painter(const Overlay& overlay, Rect tile, int colors)
    : overlay_(overlay),
      tile_(tile),
      colors_(colors),
      rows_({tile.width, kRowsPerPixelRow + 1}),
      color_{rows_[0], rows_[1], rows_[2]},
      enlargers_(overlay.pattern.planes.size()),
      enlarged_(enlargers_.size()) {
  for (std::size_t i = 0; i < enlargers_.size(); ++i) {
    const PatternPlane& plane = overlay.pattern.planes[i];
    if (!is_enlarged(plane)) continue;
    enlargers_[i].emplace(plane.values,
                          overlay.across.at(tile.x).of(plane.across, plane.values.width()),
                          overlay.down.of(plane.down, plane.values.height()));
  }
}

bool Painter::is_clear() const {
  const float* opacity = rows_[kOpacityRow];
  return std::all_of(opacity, opacity + tile_.width, [](float share) { return share == 0; });
}

OverlayRow Painter::row(int y) {
  for (std::size_t i = 0; i < enlargers_.size(); ++i) {
    if (std::optional<Enlarger>& enlarger = enlargers_[i]) enlarged_[i] = enlarger->row(y);
  }
  return bare_row(y);
}

OverlayRow Painter::bare_row(int y) {
  const Stretch& stretch = overlay_.stretch;
  const Placement place{tile_.x, y, overlay_.step.x, overlay_.step.y, std::max(stretch.zoom, 1.0F)};
  return {tile_.width,      color(), enlarged_,          stretch.scale,
          overlay_.pattern, place,   rows_[kOpacityRow], kept()};
}

}  // namespace veneer
