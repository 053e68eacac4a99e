// A pixel beside an edge takes its distance from its own value and slope, which anti-aliasing has
// put there. The rest solve the eikonal equation, a few pixels at a time on planes that halve. A
// distance transform would measure to whole pixels, and leave notches along slanted edges.
#include "shapes/depth.h"

#include "planes/nearby.h"
#include "shapes/areas.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "shapes/depth.cpp"
#include <hwy/foreach_target.h>

#include "planes/neighbours-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// A distance that is not known yet. Each size of plane finds those up to kTrusted itself.
constexpr double kUnknown = 8;
constexpr double kTrusted = 5;

HWY_INLINE Real distance_to_outline(const Cross& coverage) {
  const Real is_crossed = (coverage.most() - 0.5) * (0.5 + 1e-6 - coverage.least());
  return pick(is_crossed > 0, min(abs(coverage.own - 0.5) / (coverage.steepness() + 1e-9), 1),
              kUnknown);
}

// A wall lies where a colour is halfway between those two pixels to either side.
HWY_INLINE Real distance_to_wall(const Image& colors, Place place) {
  constexpr double kLeastStep = 22;
  // A steady gradient takes a quarter of its step in each pixel.
  constexpr double kLeastAbruptness = 0.29;
  Real off_middle = 0;
  Real steepness = 0;
  Real step = 0;
  Real squared_range = 0;
  for (const FloatPlane& channel : colors) {
    const Cross wide = place.cross(channel, 2);
    const Real range = wide.most() - wide.least();
    off_middle = fused(range, abs(wide.own - 0.5 * (wide.most() + wide.least())), off_middle);
    steepness = fused(range, place.cross(channel).steepness(), steepness);
    step = fused(range, 2 * length(wide.slope()), step);
    squared_range = max(squared_range, square(range));
  }
  const Real away = off_middle / (steepness + 1e-9);
  const Real is_wall = min(min(steepness - kLeastAbruptness * step, 1 - away),
                           squared_range - kLeastStep * kLeastStep);
  return pick(is_wall > 0, away, kUnknown);
}

// Keeps the distances that are known, and finds those a few pixels from them.
FloatPlane spread_near(const FloatPlane& known) {
  constexpr int kRounds = 6;
  const Size size = known.size();
  FloatPlane distance = unfilled_plane(size);
  FloatPlane next = unfilled_plane(size);
  for (int round = 0; round < kRounds; ++round) {
    const FloatPlane& last = round == 0 ? known : distance;
    at_each_place(size, [&](Place place) HWY_ATTR {
      const Cross near = place.cross(last);
      const Real a = min(near.left, near.right);
      const Real b = min(near.above, near.below);
      const Real gap = min(abs(a - b), 1);
      const Real reached = fused(gap + root(2 - square(gap)), 0.5, min(a, b));
      place.set(next, pick(place.of(known) < kUnknown, near.own, min(near.own, reached)));
    });
    std::swap(distance, next);
  }
  return distance;
}

FloatPlane spread(const FloatPlane& known) {
  constexpr double kHandedOver = 3.5;
  const Size size = known.size();
  FloatPlane distance = spread_near(known);
  // The border is an outline, so no distance is more than half the shorter side.
  if (HWY_MIN(size.width, size.height) < 2 * kHandedOver) return distance;
  FloatPlane half = halved(distance, 0.5F);
  at_each_place(half.size(), [&](Place place) HWY_ATTR {
    place.set(half, pick(place.of(half) < kHandedOver / 2, place.of(half), kUnknown));
  });
  const FloatPlane far = doubled(spread(half), size, 2);
  at_each_place(size, [&](Place place) HWY_ATTR {
    const Real near = place.of(distance);
    place.set(distance, mix(near, place.of(far), smoothstep(kHandedOver, kTrusted, near)));
  });
  return distance;
}

// The distance to a wall, for the pixels beside one.
FloatPlane find_walls(const FloatPlane& coverage, const Image& colors, const FloatPlane& trust) {
  constexpr double kLeastTrust = 0.3;
  constexpr double kDoubtfulLength = 60;
  FloatPlane walls = plane_of(coverage.size(), [&](Place place) HWY_ATTR {
    const Mask counts = min(place.cross(coverage).least() - 0.5, place.of(trust) - kLeastTrust) > 0;
    return any(counts) ? pick(counts, distance_to_wall(colors, place), kUnknown) : kUnknown;
  });
  const Areas pieces = areas_above(combine(std::negate<>(), walls), -kUnknown);
  std::vector<double> sizes(pieces.count);
  std::vector<double> trusted(pieces.count);
  for (const Run& run : pieces.runs) {
    sizes[run.area] += run.length();
    trusted[run.area] += run.sum_of(trust);
  }
  for (const Run& run : pieces.runs) {
    if (sizes[run.area] < kDoubtfulLength && 2 * trusted[run.area] < sizes[run.area])
      run.fill(walls, kUnknown);
  }
  return walls;
}

FloatPlane measure_depth(const FloatPlane& coverage, const Image& colors, const FloatPlane& trust) {
  const Size size = coverage.size();
  const FloatPlane walls = colors.empty() ? FloatPlane() : find_walls(coverage, colors, trust);
  FloatPlane depth = spread(plane_of(size, [&](Place place) HWY_ATTR {
    const Point at = place.point();
    const Real to_border = min(min(at.x, size.width - 1 - at.x), min(at.y, size.height - 1 - at.y));
    const Real known =
        min(distance_to_outline(place.cross(coverage)), pick(to_border < 1, 0.5, kUnknown));
    return colors.empty() ? known : min(known, place.of(walls));
  }));
  at_each_place(size, [&](Place place) HWY_ATTR {
    const Real away = place.of(depth);
    place.set(depth, pick(place.of(coverage) > 0.5, away, -min(away, kDepthOutside)));
  });
  return depth;
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {
namespace shading {

HWY_EXPORT(measure_depth);
auto* best_measure_depth() { return HWY_DYNAMIC_DISPATCH(measure_depth); }

}  // namespace shading

FloatPlane depth_in(const FloatPlane& coverage, const Image& colors, const FloatPlane& wall_trust) {
  Image soft_colors;
  for (const FloatPlane& channel : colors) soft_colors.push_back(softened(channel));
  return shading::best_measure_depth()(softened(coverage), soft_colors, wall_trust);
}

}  // namespace veneer
#endif
