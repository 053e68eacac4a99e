// The squared height h solves Poisson's equation, laplacian(h) = -2, with h = 0 on the outline.
// Across a stroke of half width w that is w^2 - x^2. It is solved from coarse to fine, so each
// stroke settles on the plane where it is a few pixels wide.
#include "shapes/cushion.h"

#include "planes/nearby.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "shapes/cushion.cpp"
#include <hwy/foreach_target.h>

#include "planes/neighbours-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// What a pixel takes of the sum of its neighbours: a quarter, or beside the outline so much less
// that a plane in proportion to the depth stays as it is. That puts the zero between the pixels.
FloatPlane shares_for(const FloatPlane& inside) {
  return plane_of(inside.size(), [&](Place place) HWY_ATTR {
    const Cross depth = place.cross(inside);
    return pick(depth.own < 1, min(depth.own / (depth.sum_around() + 1e-9), 0.25), 0.25);
  });
}

FloatPlane solve(const FloatPlane& inside, int rounds) {
  constexpr int kCoarsest = 8;
  constexpr int kMostRounds = 48;
  const Size size = inside.size();
  FloatPlane now =
      HWY_MIN(size.width, size.height) <= kCoarsest
          ? FloatPlane(size)
          : doubled(solve(halved(inside, 0.5F), HWY_MIN(2 * rounds, kMostRounds)), size, 4);
  const FloatPlane shares = shares_for(inside);
  FloatPlane before = unfilled_plane(size);
  // Jacobi's method with momentum. More momentum converges faster, but needs more rounds to stop
  // overshooting.
  const Real momentum = 1 - 2 / (1 + 0.3 * rounds);
  for (int round = 0; round < rounds; ++round) {
    at_each_place(size, [&](Place place) HWY_ATTR {
      const Real balanced = (place.cross(now).sum_around() + 2) * place.of(shares);
      place.set(before,
                round < 2 ? balanced : fused(balanced - place.of(before), momentum, balanced));
    });
    std::swap(now, before);
  }
  return now;
}

// Near the outline and beyond it the solution is taken from the stroke's width, w^2 - (w -
// depth)^2, since the zeros outside would bend its slope.
FloatPlane continued(const FloatPlane& solved, const FloatPlane& depth, const FloatPlane& inside) {
  constexpr double kNear = 1;
  constexpr double kClear = 3;
  const Size size = depth.size();
  const FloatPlane sums = softened(softened(plane_of(size, [&](Place place) HWY_ATTR {
    return fused(place.of(inside), place.of(inside), max(place.of(solved), 0));
  })));
  const FloatPlane weights = softened(softened(inside));
  return plane_of(size, [&](Place place) HWY_ATTR {
    const Real width = place.of(sums) / (place.of(weights) + 1e-4);
    const Real own = place.of(depth);
    return mix(own * (width - own), place.of(solved), smoothstep(kNear, kClear, own));
  });
}

Cushion blow_up(const FloatPlane& depth) {
  constexpr int kFinestRounds = 10;
  constexpr double kLeastRadius = 0.6;
  const Size size = depth.size();
  const FloatPlane inside =
      plane_of(size, [&](Place place) HWY_ATTR { return max(place.of(depth), 0); });
  Cushion cushion{softened(continued(solve(inside, kFinestRounds), depth, inside)),
                  {unfilled_plane(size), unfilled_plane(size)}};
  at_each_place(size, [&](Place place) HWY_ATTR {
    const Cross squared = place.cross(cushion.squared_height);
    const Point outwards = squared.slope() * -0.5;
    const Real radius = max(root(max(squared.own, 0) + dot(outwards, outwards)), kLeastRadius);
    place.set(cushion.tilt.x, outwards.x / radius);
    place.set(cushion.tilt.y, outwards.y / radius);
  });
  return cushion;
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {
namespace shading {

HWY_EXPORT(blow_up);
auto* best_blow_up() { return HWY_DYNAMIC_DISPATCH(blow_up); }

}  // namespace shading

Cushion inflate(const FloatPlane& depth) { return shading::best_blow_up()(depth); }

}  // namespace veneer
#endif
