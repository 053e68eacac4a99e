#include "engine/shaped.h"

#include <cmath>

#include "engine/photo_within.h"
#include "engine/working.h"

namespace veneer {
namespace {

void hand_over(Shape shape, Pattern& pattern) {
  Figure& figure = shape.figure;
  pattern[kShapeDepth] = smooth(std::move(shape.depth));
  pattern[kShapeRiseX] = smooth(std::move(shape.rise.x));
  pattern[kShapeRiseY] = smooth(std::move(shape.rise.y));
  pattern[kShapeTiltX] = smooth(std::move(shape.cushion.tilt.x));
  pattern[kShapeTiltY] = smooth(std::move(shape.cushion.tilt.y));
  pattern[kShapeSquaredHeight] = smooth(std::move(shape.cushion.squared_height));
  pattern[kShapeGauge] = as_cells(std::move(shape.gauge));
  pattern[kShapeIsRim] = as_cells(std::move(figure.photographic));
  pattern[kShapeOuterDepth] = smooth(std::move(shape.outer_depth));
  pattern[kShapePicture] = smooth(std::move(shape.picture));
  pattern[kShapeClear] = smooth(std::move(figure.clear));
  pattern.shape = {shape.usual_gauge, figure.has_several_colors, figure.is_cut_out};
  if (!figure.ground) return;
  pattern.shape.ground = figure.ground->color;
  pattern[kShapeGroundGain] = smooth(std::move(figure.ground->gain));
  pattern[kShapeSolid] = smooth(std::move(figure.ground->solid));
}

}  // namespace

Pattern grow_shaped(Image working, const Job& job, int plane_count, AddPlanes add_planes) {
  constexpr double kShapeFound = 0.4;
  const PhotoWithin within(job, working[0].size());
  Shape shape = find_shape(as_layer(std::move(working)));
  job.progress.report(kShapeFound);
  Pattern pattern = with_planes(plane_count);
  const bool grows_photo = shape.figure.photo_area > 0 && job.grows_photo_within;
  const double method_done = grows_photo ? 0.6 : 1;
  add_planes(shape, {job.settings, job.scale, job.progress.part(kShapeFound, method_done)},
             pattern);
  Image photo = grows_photo ? within.reduce(shape.figure.colors) : Image();
  hand_over(std::move(shape), pattern);
  if (grows_photo) {
    const Job photo_job = within.job(job.progress.part(method_done, 1));
    within.attach(photo_job.settings.finish().grow(std::move(photo), photo_job), pattern);
  }
  return pattern;
}

bool is_all_photo(const Pattern& pattern, Rect pixels) {
  const FloatPlane& inside = pattern[kShapePicture].values;
  const Rect rect = intersect(pixels, Rect::of(inside.size()));
  // Enlarging the plane can take it a little below its least.
  const float least = rim_shadow_width(pattern.shape) + 1;
  for (int y = rect.y; y < rect.bottom(); ++y) {
    if (*std::min_element(inside[y] + rect.x, inside[y] + rect.right()) < least) return false;
  }
  return true;
}

Size method_size(const Shape& shape, float step) {
  constexpr double kMostPixels = 40000;
  const Size size = shape.depth.size();
  const double least = std::sqrt(static_cast<double>(size.area()) / kMostPixels);
  return reduced(size, std::max({1.0, 1.0 * step, least}));
}

}  // namespace veneer
