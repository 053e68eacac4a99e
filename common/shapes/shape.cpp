#include "shapes/shape.h"

#include <cmath>
#include <numeric>

#include "kernels/blur.h"
#include "planes/nearby.h"
#include "shapes/areas.h"
#include "shapes/depth.h"

namespace veneer {
namespace {

// Folds the depth at the inner edge of each photograph's rim.
void give_rims(Shape& shape) {
  constexpr float kRimShare = 0.026F;
  constexpr float kLeastRim = 2.5F;
  FloatPlane& is_photo = shape.figure.photographic;
  const float rim =
      std::max(kRimShare * static_cast<float>(std::sqrt(shape.figure.photo_area)), kLeastRim);
  // The inner edge is smooth, however ragged hair makes the outer one.
  const FloatPlane rounded =
      blur(combine([rim](float depth) { return 256 * std::min(depth / rim, 3.9F); }, shape.depth),
           std::clamp(static_cast<int>(rim / 4), 1, 30));
  shape.picture = combine(
      [rim](float depth, float round, float photo) {
        return photo > 0 ? std::min(rim * round / 256 - rim, depth - rim / 2) : -rim;
      },
      shape.depth, rounded, is_photo);
  assign(
      shape.depth,
      [](float depth, float picture, float photo) {
        return photo > 0 ? std::max(std::min(depth, -picture), -kDepthOutside) : depth;
      },
      shape.depth, shape.picture, is_photo);
  is_photo = most_nearby(most_nearby(is_photo));
}

// Gives each area the gauge of the largest one that is nearly like it.
void share_gauges(std::vector<float>& gauges, const std::vector<double>& sizes) {
  constexpr float kAlike = 1.55F;
  std::vector<int> order(gauges.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return sizes[a] > sizes[b]; });
  std::vector<float> models;
  for (const int area : order) {
    float& own = gauges[area];
    const auto model = std::find_if(models.begin(), models.end(), [own](float other) {
      return own < kAlike * other && other < kAlike * own;
    });
    if (model == models.end()) {
      models.push_back(own);
    } else {
      own = *model;
    }
  }
}

// Walls have small gaps where three colours meet, which must not join their areas.
float least_depth(const Shape& shape) { return shape.figure.is_varied ? 1.3F : 0.5F; }

void measure_gauges(Shape& shape) {
  const float least = least_depth(shape);
  const Areas areas = areas_of(shape);
  std::vector<double> sizes(areas.count);
  std::vector<double> volumes(areas.count);
  for (const Run& run : areas.runs) {
    sizes[run.area] += run.length();
    volumes[run.area] += run.sum_of(shape.depth);
  }
  // Across a stroke the depth rises evenly to its half width.
  std::vector<float> gauges(areas.count);
  for (int i = 0; i < areas.count; ++i)
    gauges[i] = static_cast<float>(2 * volumes[i] / sizes[i] - least);
  share_gauges(gauges, sizes);
  if (areas.count > 0)
    shape.usual_gauge = gauges[std::max_element(sizes.begin(), sizes.end()) - sizes.begin()];

  shape.gauge = spread_over(areas, gauges, shape.depth.size());
}

}  // namespace

Areas areas_of(const Shape& shape) { return areas_above(shape.depth, least_depth(shape)); }

FloatPlane spread_over(const Areas& areas, const std::vector<float>& values, Size size) {
  constexpr int kSpread = 4;
  FloatPlane plane(size);
  for (const Run& run : areas.runs) run.fill(plane, values[run.area]);
  for (int step = 0; step < kSpread; ++step)
    assign(
        plane, [](float own, float near) { return own > 0 ? own : near; }, plane,
        most_nearby(plane));
  return plane;
}

Shape find_shape(Layer layer) {
  Shape shape;
  Figure& figure = shape.figure = find_figure(std::move(layer));
  shape.depth = depth_in(figure.coverage, {}, {});
  if (figure.is_varied) {
    shape.outer_depth =
        std::exchange(shape.depth, depth_in(figure.coverage, figure.colors, figure.wall_trust));
  }
  if (figure.photo_area > 0) give_rims(shape);
  measure_gauges(shape);
  shape.cushion = inflate(shape.depth);
  shape.rise = slopes_of(softened(shape.depth));
  return shape;
}

// The two sides of a stroke vote for the way across it, over a distance that suits its gauge.
Flow across_strokes(const Shape& shape, float widest_gauge) {
  // For the blur, which works in fixed point.
  constexpr float kFullVote = 512;
  constexpr float kReachForGauge = 0.3F;
  const auto vote = [&](auto part) {
    return halved(combine(
        [part](float x, float y, float depth) {
          return kFullVote * std::min(std::max(part(x, y), -1.0F), 1.0F) * smoothstep(-1, 0, depth);
        },
        shape.rise.x, shape.rise.y, shape.depth));
  };
  Flow flow{vote([](float x, float y) { return x * x - y * y; }),
            vote([](float x, float y) { return 2 * x * y; })};
  const FloatPlane gauge = halved(shape.gauge);
  const FloatPlane reach = combine(
      [widest_gauge](float own) { return kReachForGauge * (own > widest_gauge ? 4 : own); }, gauge);
  for (FloatPlane* part : {&flow.cosine, &flow.sine}) {
    FloatPlane blurred = softened(*part);
    *part = clone(blurred);
    for (int radius = 1; static_cast<float>(radius) < 2 * kReachForGauge * widest_gauge;
         radius *= 2) {
      blurred = box_mean(blurred, {radius, radius});
      assign(
          *part,
          [radius = static_cast<float>(radius)](float own, float wider, float wanted) {
            return own + smoothstep(radius / 2, radius, wanted) * (wider - own);
          },
          *part, blurred, reach);
    }
  }
  const FloatPlane scale = combine(
      [](float c, float s, float own) {
        return (own > 0 ? 1 : 0.01F) / std::sqrt(c * c + s * s + kFullVote);
      },
      flow.cosine, flow.sine, gauge);
  for (FloatPlane* part : {&flow.cosine, &flow.sine})
    assign(*part, std::multiplies<>(), *part, scale);
  return flow;
}

}  // namespace veneer
