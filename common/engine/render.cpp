// Phase two.
#include <map>
#include <optional>

#include "engine/phases.h"
#include "engine/photo_within.h"
#include "engine/shaped.h"
#include "image/rows.h"

namespace veneer {
namespace {

// Small enough for the enlarged rows of all planes to stay in the cache.
constexpr Size kTile{384, 128};

bool is_enlarged(const PatternPlane& plane) {
  return plane.is_enlarged && plane.values.width() > 0;
}

// The taps along one axis, made once for each filter and length in use.
class AxisTaps {
 public:
  AxisTaps(int large_length, int start, int count)
      : large_length_(large_length), start_(start), count_(count) {}

  void prepare(Filter filter, int length) {
    taps_.try_emplace({filter, length}, filter, length, large_length_, start_, count_);
  }
  const Taps& of(Filter filter, int length) const { return taps_.at({filter, length}); }

 private:
  int large_length_;
  int start_;
  int count_;
  std::map<std::pair<Filter, int>, Taps> taps_;
};

// A pattern and its finish, stretched over an area of which `rect` is wanted. `rect` is counted
// from the area's corner.
struct Overlay {
  Overlay(const Pattern& pattern, Size working, float scale, Settings settings, Size area,
          Rect rect)
      : pattern(pattern),
        scale(scale),
        settings(std::move(settings)),
        step{static_cast<float>(working.width) / static_cast<float>(area.width),
             static_cast<float>(working.height) / static_cast<float>(area.height)},
        down(area.height, rect.y, rect.height) {
    for (int x = rect.x; x < rect.right(); x += kTile.width)
      across.emplace(x, AxisTaps(area.width, x, std::min(kTile.width, rect.right() - x)));
    for (const PatternPlane& plane : pattern.planes) {
      if (!is_enlarged(plane)) continue;
      for (auto& [x, taps] : across) taps.prepare(plane.across, plane.values.width());
      down.prepare(plane.down, plane.values.height());
    }
  }

  // The pattern's pixels that a tile is drawn from, and some beyond its border.
  Rect footprint(Rect tile) const {
    const auto pixels = [](int length, float step) {
      return static_cast<int>(static_cast<float>(length) * step);
    };
    return Rect{pixels(tile.x, step.x), pixels(tile.y, step.y), pixels(tile.width, step.x),
                pixels(tile.height, step.y)}
        .grown(4);
  }

  const Pattern& pattern;
  float scale;
  Settings settings;
  Shift step;
  // By the first column of their tiles.
  std::map<int, AxisTaps> across;
  AxisTaps down;
};

// Draws the rows of one of an overlay's tiles.
class Painter {
 public:
  Painter(const Overlay& overlay, Rect tile, int colors)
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

  // The photo's levels and opacity, and after `draw` the result's levels.
  FloatPlane& rows() { return rows_; }
  std::span<float* const> color() const { return std::span(color_).first(colors_); }
  float* kept() { return rows_[kRowsPerPixelRow]; }
  bool is_clear() const {
    const float* opacity = rows_[kOpacityRow];
    return std::all_of(opacity, opacity + tile_.width, [](float share) { return share == 0; });
  }

  void draw(int y, std::span<float* const> within = {}) {
    for (std::size_t i = 0; i < enlargers_.size(); ++i) {
      if (std::optional<Enlarger>& enlarger = enlargers_[i]) enlarged_[i] = enlarger->row(y);
    }
    const Placement place{tile_.x, y, overlay_.step.x, overlay_.step.y};
    overlay_.settings.finish().lay_over(
        {tile_.width, color(), enlarged_, overlay_.scale, overlay_.pattern, place,
         rows_[kOpacityRow], kept(), within},
        overlay_.settings);
  }

 private:
  const Overlay& overlay_;
  Rect tile_;
  int colors_;
  FloatPlane rows_;
  std::array<float*, 3> color_;
  std::vector<std::optional<Enlarger>> enlargers_;
  std::vector<const float*> enlarged_;
};

// `within` may be null. `area` is where the pattern's corner lies.
void paint_tile(const Overlay& overlay, const Overlay* within, Rect tile, Rect area,
                const Pixels& photo, Pixels& canvas) {
  const PixelFormat format = photo.format();
  const auto amount = static_cast<float>(overlay.settings[kAmount]);
  const bool thins = overlay.settings.finish().takes_shape() && canvas.format().has_alpha;
  Painter painter(overlay, tile, format.colors);
  const auto inner =
      within != nullptr ? std::make_unique<Painter>(*within, tile, format.colors) : nullptr;
  for (int y = tile.y; y < tile.bottom(); ++y) {
    unpack_row(photo.at(area.x + tile.x, area.y + y), format, tile.width, painter.rows());
    if (painter.is_clear()) continue;
    if (inner) {
      std::copy_n(painter.rows()[0], painter.rows().stride() * kRowsPerPixelRow, inner->rows()[0]);
      inner->draw(y);
    }
    if (thins) std::fill_n(painter.kept(), painter.rows().stride(), 1.0F);
    painter.draw(y, inner ? inner->color() : std::span<float* const>());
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
  const Overlay overlay(pattern, geometry.working, geometry.scale, settings, area.size(), rect);
  std::unique_ptr<Overlay> within;
  if (const Pattern::Within* inner = pattern.within.get()) {
    within = std::make_unique<Overlay>(inner->pattern, inner->size, inner->scale,
                                       settings_within(settings), area.size(), rect);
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
