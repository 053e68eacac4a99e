// Phase two.
#include <map>
#include <optional>

#include "engine/phases.h"
#include "engine/photo_within.h"
#include "image/rows.h"
#include "kernels/tiles.h"

namespace veneer {
namespace {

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
        rect(rect),
        step{static_cast<float>(working.width) / static_cast<float>(area.width),
             static_cast<float>(working.height) / static_cast<float>(area.height)},
        across(area.width, rect.x, rect.width),
        down(area.height, rect.y, rect.height) {
    for (const PatternPlane& plane : pattern.planes) {
      if (!is_enlarged(plane)) continue;
      across.prepare(plane.across, plane.values.width());
      down.prepare(plane.down, plane.values.height());
    }
  }

  const Pattern& pattern;
  float scale;
  Settings settings;
  Rect rect;
  Shift step;
  AxisTaps across;
  AxisTaps down;
};

// Draws an overlay's rows for one thread.
class Painter {
 public:
  Painter(const Overlay& overlay, int colors)
      : overlay_(overlay),
        colors_(colors),
        rows_({overlay.rect.width, kRowsPerPixelRow + 1}),
        color_{rows_[0], rows_[1], rows_[2]},
        enlargers_(overlay.pattern.planes.size()),
        enlarged_(enlargers_.size()) {
    for (std::size_t i = 0; i < enlargers_.size(); ++i) {
      const PatternPlane& plane = overlay.pattern.planes[i];
      if (!is_enlarged(plane)) continue;
      enlargers_[i].emplace(plane.values, overlay.across.of(plane.across, plane.values.width()),
                            overlay.down.of(plane.down, plane.values.height()));
    }
  }

  // The photo's levels and opacity, and after `draw` the result's levels.
  FloatPlane& rows() { return rows_; }
  std::span<float* const> color() const { return std::span(color_).first(colors_); }
  float* kept() { return rows_[kRowsPerPixelRow]; }

  void draw(int y, std::span<float* const> within = {}) {
    for (std::size_t i = 0; i < enlargers_.size(); ++i) {
      if (std::optional<Enlarger>& enlarger = enlargers_[i]) enlarged_[i] = enlarger->row(y);
    }
    const Placement place{overlay_.rect.x, y, overlay_.step.x, overlay_.step.y};
    overlay_.settings.finish().lay_over(
        {overlay_.rect.width, color(), enlarged_, overlay_.scale, overlay_.pattern, place,
         rows_[kOpacityRow], kept(), within},
        overlay_.settings);
  }

 private:
  const Overlay& overlay_;
  int colors_;
  FloatPlane rows_;
  std::array<float*, 3> color_;
  std::vector<std::optional<Enlarger>> enlargers_;
  std::vector<const float*> enlarged_;
};

}  // namespace

void render(const Pattern& pattern, const Geometry& geometry, const Settings& settings, Rect area,
            const Pixels& photo, Pixels& canvas) {
  const Rect rect = intersect(intersect(canvas.rect(), photo.rect()), area);
  if (rect.empty()) return;
  const Rect in_area = rect.moved(-area.x, -area.y);
  const Overlay overlay(pattern, geometry.working, geometry.scale, settings, area.size(), in_area);
  std::unique_ptr<Overlay> within;
  if (const Pattern::Within* inner = pattern.within.get()) {
    within = std::make_unique<Overlay>(inner->pattern, inner->size, inner->scale,
                                       settings_within(settings), area.size(), in_area);
  }
  const auto amount = static_cast<float>(settings[kAmount]);
  const PixelFormat format = photo.format();
  const bool thins = settings.finish().takes_shape() && canvas.format().has_alpha;
  const std::vector<Rect> bands = cut_into_tiles(rect.size(), {rect.width, 128});
  parallel_for(static_cast<int>(bands.size()), [&](int band) {
    Painter painter(overlay, format.colors);
    const auto inner = within ? std::make_unique<Painter>(*within, format.colors) : nullptr;
    for (int y = rect.y + bands[band].y; y < rect.y + bands[band].bottom(); ++y) {
      unpack_row(photo.at(rect.x, y), format, rect.width, painter.rows());
      if (inner) {
        std::copy_n(painter.rows()[0], painter.rows().stride() * kRowsPerPixelRow,
                    inner->rows()[0]);
        inner->draw(y - area.y);
      }
      painter.draw(y - area.y, inner ? inner->color() : std::span<float* const>());
      paint_row(painter.rows(), amount, canvas.format(), rect.width, canvas.at(rect.x, y));
      if (thins)
        thin_row(painter.kept(), amount, canvas.format(), rect.width, canvas.at(rect.x, y));
    }
  });
}

}  // namespace veneer
