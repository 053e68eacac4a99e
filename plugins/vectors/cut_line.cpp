#include "vectors/cut_line.h"

#include "engine/palette.h"
#include "image/reduce.h"
#include "paths/filling.h"
#include "paths/level_lines.h"
#include "planes/distance.h"
#include "planes/gaussian.h"
#include "planes/specks.h"
#include "shapes/areas.h"
#include "shapes/figure.h"

namespace veneer {
namespace {

constexpr float kFar = 1e4F;

// 1 on what is to be cut out, at the pattern's size.
FloatPlane figure_of(const Drawing& drawing, const Source& photo, const Source* selection) {
  constexpr int kDust = 2;
  const Size size = drawing.geometry().working;
  Layer layer = read_with_shape(photo, selection, photo.bounds(), size);
  FloatPlane shares;
  if (drawing.gives().subject) {
    Pixels small(photo.format(), Rect::of(size));
    reduce_to_pixels(photo, photo.bounds(), Averaging::kLevels, small);
    shares = drawing.draw_channel(Channel::kSubject, small.rect(), small);
    assign(shares, std::multiplies<>(), shares, shown_part(layer));
  } else {
    shares = find_figure(std::move(layer)).coverage;
  }
  assign(
      shares, [](float share) { return share > 0.5F ? 1.0F : 0.0F; }, shares);
  remove_specks(shares, kDust);
  return shares;
}

// With a frame of one pixel that is far from everything.
FloatPlane framed(const FloatPlane& plane) {
  FloatPlane larger = unfilled_plane({plane.width() + 2, plane.height() + 2});
  assign(larger, [] { return kFar * kFar; });
  for (int y = 0; y < plane.height(); ++y) std::copy_n(plane[y], plane.width(), larger[y + 1] + 1);
  return larger;
}

}  // namespace

std::vector<Stroke> cut_line(const Drawing& drawing, const Source& photo, const Source* selection,
                             double distance) {
  constexpr double kTolerance = 0.06;
  const FloatPlane figure = figure_of(drawing, photo, selection);
  const auto distance_to = [&](float wanted) {
    return distance_from(
        combine([wanted](float own) { return own == wanted ? 0 : kFar * kFar; }, figure));
  };
  // Signed, and softened, so that the line shows no trace of the pixels.
  FloatPlane away = framed(gaussian(
      combine([](float out, float in) { return out > 0 ? out - 0.5F : 0.5F - std::min(in, 4.0F); },
              distance_to(1), distance_to(0)),
      1.2F));
  const auto level =
      static_cast<float>(std::min<double>(distance / drawing.geometry().scale, kFar / 2));
  // The frame is the first area, and all others are holes.
  for (const Run& run : areas_above(away, level).runs) {
    if (run.area > 0) run.fill(away, level - 1);
  }
  std::vector<Stroke> lines = level_lines(away, level);
  for (Stroke& line : lines) {
    line = simplified(line, kTolerance);
    for (Place& corner : line) corner = corner - Place{1, 1};
  }
  const Size size = photo.bounds().size();
  return scaled(std::move(lines), 1.0 * size.width / figure.width(),
                1.0 * size.height / figure.height());
}

}  // namespace veneer
