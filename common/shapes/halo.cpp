#include "shapes/halo.h"

#include "image/fill_holes.h"
#include "planes/nearby.h"
#include "planes/relief.h"
#include "shapes/areas.h"

namespace veneer {
namespace {

constexpr float kSolid = 0.985F;

double sum_of(const FloatPlane& plane) {
  double sum = 0;
  for (int y = 0; y < plane.height(); ++y) sum += Run{y, 0, plane.width(), 0}.sum_of(plane);
  return sum;
}

Plane<uint8_t> above(const FloatPlane& plane, float least) {
  Plane<uint8_t> mask(plane.size());
  assign(
      mask, [least](float own) { return static_cast<uint8_t>(own > least); }, plane);
  return mask;
}

}  // namespace

// A halo fades gently, beside a shape that ends in a step. A feathered edge has no such step, and
// a thin stroke is not gentle.
void lift_from_halo(Figure& figure) {
  constexpr float kGentle = 0.2F;
  constexpr float kFaint = 0.02F;
  constexpr double kLeastWidth = 1.5;
  constexpr double kLeastStep = 0.15;
  FloatPlane& coverage = figure.coverage;
  const FloatPlane solid = combine([](float own) { return own > kSolid ? 1.0F : 0.0F; }, coverage);
  const FloatPlane near = most_nearby(solid);
  const FloatPlane around = most_nearby(near);
  const FloatPlane fading = combine(
      [](float most, float least, float is_near) {
        return is_near == 0 && least > kFaint && most > least && most - least < kGentle ? 1.0F
                                                                                        : 0.0F;
      },
      most_nearby(coverage), least_nearby(coverage), around);
  const FloatPlane ring = combine(std::minus<>(), around, near);
  const double outline = sum_of(ring);
  if (outline == 0 || sum_of(fading) < kLeastWidth * outline ||
      sum_of(combine(std::multiplies<>(), ring, coverage)) > (1 - kLeastStep) * outline)
    return;

  // What is left once all that is narrow has gone, and goes on under the shape.
  Image halo;
  halo.push_back(most_nearby(most_nearby(
      least_nearby(least_nearby(combine([](float own) { return 255 * own; }, coverage))))));
  fill_holes(halo, above(combine(std::negate<>(), around), -0.5F));
  assign(
      coverage,
      [](float own, float level) {
        const float under = std::min(level / 255, 0.93F);
        return smoothstep(under, 1, own);
      },
      coverage, halo[0]);
  fill_holes(figure.colors, above(coverage, kSolid));
  figure.halo =
      most_nearby(combine([](float level) { return level > 0.5F ? 1.0F : 0.0F; }, halo[0]));
}

}  // namespace veneer
