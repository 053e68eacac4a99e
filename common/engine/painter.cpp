#include "engine/painter.h"

namespace veneer {

Overlay::Overlay(const Pattern& pattern, Stretch stretch, Settings settings, Showing showing,
                 Rect rect, int tile_width)
    : pattern(pattern),
      stretch(stretch),
      settings(std::move(settings)),
      showing(showing),
      step{static_cast<float>(stretch.working.width) / static_cast<float>(stretch.area.width),
           static_cast<float>(stretch.working.height) / static_cast<float>(stretch.area.height)},
      down(stretch.area.height, rect.y, rect.height, pattern.tiling.margin.height) {
  for (int x = rect.x; x < rect.right(); x += tile_width)
    across.emplace(x, AxisTaps(stretch.area.width, x, std::min(tile_width, rect.right() - x),
                               pattern.tiling.margin.width));
  for (const PatternPlane& plane : pattern.planes) {
    if (!enlarges(plane)) continue;
    for (auto& [x, taps] : across) taps.prepare(plane.use.across, plane.values.width());
    down.prepare(plane.use.down, plane.values.height());
  }
}

bool Overlay::enlarges(const PatternPlane& plane) const {
  return plane.use.is_enlarged && !plane.values.empty() &&
         !(plane.use.is_for_maps && showing.map == Map::kPicture);
}

Placement Overlay::place_of(Rect tile) const {
  const Tiling tiling = pattern.tiling;
  return {tile.x,       step.x,        step.y,
          stretch.zoom, tiling.margin, tiling.period_in(tiling.with_margins(stretch.working))};
}

Rect Overlay::footprint(Rect tile) const {
  const auto pixels = [](int length, float step) {
    return static_cast<int>(static_cast<float>(length) * step);
  };
  return Rect{pixels(tile.x, step.x), pixels(tile.y, step.y), pixels(tile.width, step.x),
              pixels(tile.height, step.y)}
      .grown(4);
}

Painter::Painter(const Overlay& overlay, Rect tile)
    : overlay_(overlay),
      place_(overlay.place_of(tile)),
      enlargers_(overlay.pattern.planes.size()),
      enlarged_(enlargers_.size()) {
  for (std::size_t i = 0; i < enlargers_.size(); ++i) {
    const PatternPlane& plane = overlay.pattern.planes[i];
    if (!overlay.enlarges(plane)) continue;
    enlargers_[i].emplace(plane.values,
                          overlay.across.at(tile.x).of(plane.use.across, plane.values.width()),
                          overlay.down.of(plane.use.down, plane.values.height()));
  }
}

OverlayRow Painter::row(const PixelRow& pixels) {
  for (std::size_t i = 0; i < enlargers_.size(); ++i) {
    if (std::optional<Enlarger>& enlarger = enlargers_[i]) enlarged_[i] = enlarger->row(pixels.y);
  }
  return bare_row(pixels);
}

OverlayRow Painter::bare_row(const PixelRow& pixels) const {
  return {pixels, overlay_.pattern,  enlarged_,       overlay_.stretch.scale,
          place_, overlay_.left_out, overlay_.showing};
}

DrawRow start_tile(const Overlay& overlay, Rect tile) {
  const Finish& finish = overlay.settings.finish();
  return (finish.start_tile != nullptr ? finish.start_tile : start_single_pass)(overlay, tile);
}

DrawRow start_single_pass(const Overlay& overlay, Rect tile) {
  const Finish& finish = overlay.settings.finish();
  return [&overlay, &finish, painter = std::make_shared<Painter>(overlay, tile)](
             const PixelRow& row) { finish.lay_over(painter->row(row), overlay.settings); };
}

DrawRow start_over(Image underlay, const Overlay& overlay, Rect tile) {
  return [&overlay, tile, planes = std::make_shared<Image>(std::move(underlay)),
          painter = std::make_shared<Painter>(overlay, tile)](const PixelRow& pixels) {
    std::vector<float*> rows;
    for (FloatPlane& plane : *planes) rows.push_back(plane[pixels.y - tile.y]);
    OverlayRow row = pixels.presence != nullptr ? painter->row(pixels) : painter->bare_row(pixels);
    row.underlay = rows;
    overlay.settings.finish().lay_over(row, overlay.settings);
  };
}

}  // namespace veneer
