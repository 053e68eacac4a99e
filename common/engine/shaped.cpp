#include "engine/shaped.h"

#include <cmath>

#include "engine/palette.h"
#include "shapes/levels.h"

namespace veneer {
namespace {

// Moves the planes into the pattern, and returns the rest.
ShapeFacts take_apart(Shape shape, Pattern& pattern) {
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
  pattern[kShapeHalo] = smooth(std::move(figure.halo));
  ShapeFacts facts{shape.usual_gauge, figure.has_several_colors, figure.is_cut_out,
                   figure.colorfulness, figure.lightness};
  if (!figure.ground) return facts;
  facts.ground = figure.ground->color;
  facts.tolerance = figure.ground->tolerance;
  const Image& shading = figure.ground->shading;
  for (int c = 0; c < 3 && !shading.empty(); ++c)
    pattern[kShapeShadingRed + c] = smooth(clone(rgb_channel(shading, c)));
  pattern[kShapeGroundGain] = smooth(std::move(figure.ground->gain));
  pattern[kShapeSolid] = smooth(std::move(figure.ground->solid));
  return facts;
}

DrawRow start_shaped_tile(const Overlay& overlay, Rect tile) {
  if (const InnerPattern* photo = overlay.pattern.facts_as<ShapeFacts>().photo.get()) {
    return is_all_photo(overlay.pattern, overlay.footprint(tile))
               ? start_inner_tile(overlay, *photo, tile)
               : start_over_inner(overlay, *photo, tile);
  }
  return start_single_pass(overlay, tile);
}

}  // namespace

Finish shaped_material(Choice choice, std::vector<const Parameter*> controls,
                       const Finish& for_photos, Finish::LayOver draw) {
  controls.push_back(&kRelief);
  Finish finish = material(choice, std::move(controls), draw);
  finish.purpose = Purpose::kShapes;
  finish.needs = [](const Settings&) { return Needs{.shape = true}; };
  finish.gives.outline = true;
  finish.automatic_side = 1200;
  finish.bytes_per_pixel = 140;
  finish.start_tile = start_shaped_tile;
  finish.flakes_off = true;
  finish.inner = &for_photos;
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shape_of(drawing).photo != nullptr, kToneParameters);
  });
  return finish;
}

Pattern grow_shaped(Layer layer, const Job& job, int plane_count, AddPlanes add_planes) {
  constexpr double kShapeFound = 0.4;
  const InnerFinish inner(job.settings, layer.size(), job.scale);
  const std::shared_ptr<const People> people = layer.people;
  Shape shape = find_shape(std::move(layer));
  job.progress.report(kShapeFound);
  Pattern pattern = with_planes(plane_count);
  constexpr float kRoomForMarks = 4;
  pattern.relief = std::sqrt(range_of(shape.cushion.squared_height).high) + kRoomForMarks;
  const bool has_photo = shape.figure.photo_area > 0;
  const bool grows_photo = has_photo && job.inner == nullptr;
  const double method_done = grows_photo ? 0.6 : 1;
  add_planes(shape, {job.settings, job.scale, job.progress.part(kShapeFound, method_done)},
             pattern);
  const Figure& figure = shape.figure;
  if (!has_photo && has_palette(job.settings))
    pattern.palette = dyes_for(figure.colors, luma_of(figure.colors), figure.coverage, job);
  Layer photo = grows_photo ? inner.reduce(shape.figure.colors, people) : Layer();
  ShapeFacts facts = take_apart(std::move(shape), pattern);
  if (grows_photo) {
    facts.photo = inner.keep(inner.settings().finish().grow(
        std::move(photo), inner.job(job, job.progress.part(method_done, 1))));
  } else if (has_photo) {
    facts.photo = inner.keep(std::move(*job.inner));
  }
  if (const InnerPattern* within = facts.photo.get()) {
    pattern.palette = within->pattern.palette;
    pattern.relief = std::max(pattern.relief, within->pattern.relief * within->scale / job.scale);
  }
  pattern.facts = std::move(facts);
  return pattern;
}

float boldest_gauge(const Drawing& drawing) {
  return range_of(drawing.pattern()[kShapeGauge].values).high * drawing.geometry().scale;
}

bool is_all_photo(const Pattern& pattern, Rect pixels) {
  const FloatPlane& inside = pattern[kShapePicture].values;
  const Rect rect = intersect(pixels, Rect::of(inside.size()));
  // Enlarging the plane can take it a little below its least.
  const float least = rim_shadow_width(pattern.facts_as<ShapeFacts>()) + 1;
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
