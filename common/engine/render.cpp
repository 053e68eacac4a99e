// Phase two.
#include "engine/painter.h"
#include "engine/phases.h"
#include "engine/photo_within.h"
#include "engine/printing.h"
#include "engine/shaped.h"
#include "engine/stencil.h"

namespace veneer {
namespace {

// `within` may be null. `area` is where the pattern's corner lies.
void paint_tile(const Overlay& overlay, const Overlay* within, Rect tile, Rect area,
                const Pixels& photo, Pixels& canvas) {
  const Settings& settings = overlay.settings;
  const Finish& finish = settings.finish();
  const PixelFormat format = photo.format();
  const auto amount = static_cast<float>(settings[kAmount]);
  const bool thins = thins_alpha(settings) && canvas.format().has_alpha;
  const bool is_stencil = finish.cut != nullptr;
  const FloatPlane inked = is_stencil ? cut_stencil(overlay, tile) : FloatPlane();
  Painter painter(overlay, tile, format.colors);
  const auto inner =
      within != nullptr ? std::make_unique<Painter>(*within, tile, format.colors) : nullptr;
  for (int y = tile.y; y < tile.bottom(); ++y) {
    unpack_row(photo.at(area.x + tile.x, area.y + y), format, tile.width, painter.rows());
    if (painter.is_clear()) continue;
    OverlayRow row = is_stencil ? painter.bare_row(y) : painter.row(y);
    if (is_stencil) row.inked = inked[y - tile.y];
    if (inner) {
      std::copy_n(painter.rows()[0], painter.rows().stride() * kRowsPerPixelRow, inner->rows()[0]);
      within->settings.finish().lay_over(inner->row(y), within->settings);
      row.within = inner->color();
    }
    row.is_thinned = thins;
    if (thins) std::fill_n(painter.kept(), painter.rows().stride(), 1.0F);
    finish.lay_over(row, settings);
    std::byte* pixels = canvas.at(area.x + tile.x, area.y + y);
    paint_row(painter.rows(), amount, canvas.format(), tile.width, pixels);
    if (thins) thin_row(painter.kept(), amount, canvas.format(), tile.width, pixels);
  }
}

}  // namespace

void render(const Pattern& pattern, const Geometry& geometry, const Settings& settings, Rect area,
            const Pixels& photo, Pixels& canvas) {
  const Rect rect = intersect(intersect(canvas.rect(), photo.rect()), area).moved(-area.x, -area.y);
  if (rect.empty()) return;
  const float zoom = static_cast<float>(area.width) / static_cast<float>(geometry.area.width);
  const Overlay overlay(pattern, {geometry.working, geometry.scale, area.size(), zoom}, settings,
                        rect);
  std::unique_ptr<Overlay> within;
  if (const Pattern::Within* inner = pattern.within.get()) {
    within = std::make_unique<Overlay>(inner->pattern,
                                       Stretch{inner->size, inner->scale, area.size(), zoom},
                                       settings_within(settings), rect);
  }
  const int columns = divide_up(rect.width, kTile.width);
  parallel_for(columns * divide_up(rect.height, kTile.height), [&](int index) {
    const Rect tile =
        intersect(rect, {rect.x + index % columns * kTile.width,
                         rect.y + index / columns * kTile.height, kTile.width, kTile.height});
    if (within && is_all_photo(pattern, overlay.footprint(tile))) {
      paint_tile(*within, nullptr, tile, area, photo, canvas);
    } else {
      paint_tile(overlay, within.get(), tile, area, photo, canvas);
    }
  });
}

}  // namespace veneer
