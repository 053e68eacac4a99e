#include "engine/phases.h"

#include <cmath>
#include <map>

#include "image/reduce.h"
#include "image/rows.h"
#include "kernels/tiles.h"

namespace veneer {
namespace {

Size working_size(const Settings& settings, Size photo) {
  const double asked = settings[kPatternSize];
  const double size = asked == 0 ? automatic_size(settings.finish(), photo) : std::max(asked, 1.0);
  const auto reduce = [&](int length) {
    return std::max(1, static_cast<int>(std::lround(length / size)));
  };
  return {reduce(photo.width), reduce(photo.height)};
}

// The taps along one axis, made once for each filter in use.
class AxisTaps {
 public:
  AxisTaps(int small_length, int large_length, int start, int count)
      : make_([=](Filter filter) {
          return Taps(filter, small_length, large_length, start, count);
        }) {}

  void prepare(Filter filter) {
    if (!taps_.contains(filter)) taps_.emplace(filter, make_(filter));
  }
  const Taps& operator[](Filter filter) const { return taps_.at(filter); }

 private:
  std::function<Taps(Filter)> make_;
  std::map<Filter, Taps> taps_;
};

}  // namespace

Geometry::Geometry(const Settings& settings, Rect photo)
    : area(photo),
      working(working_size(settings, photo.size())),
      scale(static_cast<float>(
          std::max(1.0 * photo.width / working.width, 1.0 * photo.height / working.height))) {}

// In tenths, so that the size a dialog shows gives the same picture when it is typed in.
double automatic_size(const Finish& finish, Size photo) {
  double side = std::sqrt(static_cast<double>(photo.area()));
  // By area alone, a panorama would be only a few threads high.
  if (finish.is_material()) side = std::min(side, 1.4 * std::min(photo.width, photo.height));
  const double size = side / finish.automatic_side;
  return std::clamp(std::round(10 * size) / 10, finish.least_size, kPatternSize.range.high);
}

Pattern grow_pattern(const Source& source, const Geometry& geometry, const Settings& settings,
                     const Progress& progress) {
  const double reading = std::min(0.8, 0.01 * geometry.scale * geometry.scale + 0.05);
  Image photo = reduce_to_image(source, geometry.area, geometry.working, progress.part(0, reading));
  return settings.finish().grow(std::move(photo),
                                {settings, geometry.scale, progress.part(reading, 1)});
}

void render(const Pattern& pattern, const Geometry& geometry, const Settings& settings, Rect area,
            const Pixels& photo, Pixels& canvas) {
  const Rect rect = intersect(intersect(canvas.rect(), photo.rect()), area);
  if (rect.empty()) return;
  AxisTaps across(geometry.working.width, area.width, rect.x - area.x, rect.width);
  AxisTaps down(geometry.working.height, area.height, rect.y - area.y, rect.height);
  for (const PatternPlane& plane : pattern.planes) {
    across.prepare(plane.across);
    down.prepare(plane.down);
  }
  const auto amount = static_cast<float>(settings[kAmount]);
  const float step_x = static_cast<float>(geometry.working.width) / static_cast<float>(area.width);
  const float step_y =
      static_cast<float>(geometry.working.height) / static_cast<float>(area.height);
  const std::vector<Rect> bands = cut_into_tiles(rect.size(), {rect.width, 128});
  parallel_for(static_cast<int>(bands.size()), [&](int band) {
    std::vector<Enlarger> enlargers;
    enlargers.reserve(pattern.planes.size());
    for (const PatternPlane& plane : pattern.planes) {
      enlargers.emplace_back(plane.values, across[plane.across], down[plane.down]);
    }
    FloatPlane rows({rect.width, kRowsPerPixelRow});
    const std::array<float*, 3> color{rows[0], rows[1], rows[2]};
    std::vector<const float*> enlarged(pattern.planes.size());
    for (int y = rect.y + bands[band].y; y < rect.y + bands[band].bottom(); ++y) {
      unpack_row(photo.at(rect.x, y), photo.format(), rect.width, rows);
      for (std::size_t i = 0; i < pattern.planes.size(); ++i) {
        if (pattern.planes[i].is_enlarged) enlarged[i] = enlargers[i].row(y - area.y);
      }
      const Placement place{rect.x - area.x, y - area.y, step_x, step_y};
      settings.finish().lay_over({rect.width, std::span(color).first(photo.format().colors),
                                  enlarged, geometry.scale, pattern, place},
                                 settings);
      paint_row(rows, amount, canvas.format(), rect.width, canvas.at(rect.x, y));
    }
  });
}

}  // namespace veneer
