// Phases are aligned from coarse to fine (Tricard and others, "Freely Orientable Microstructures
// for Designing Deformable 3D Prints", 2020): each takes the mean of what its neighbours predict.
#include "planes/ridges.h"

#include "planes/nearby.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "planes/ridges.cpp"
#include <hwy/foreach_target.h>

#include "planes/neighbours-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// A complex number or a vector for each pixel.
struct Field {
  explicit Field(Size size) : x(unfilled_plane(size)), y(unfilled_plane(size)) {}

  HWY_INLINE Point at(Place place, int right = 0, int down = 0) const {
    return {place.beside(x, right, down), place.beside(y, right, down)};
  }
  HWY_INLINE Point in_cell(Point cell) const { return {look_up(x, cell), look_up(y, cell)}; }
  HWY_INLINE void set(Place place, Point value) {
    place.set(x, value.x);
    place.set(y, value.y);
  }

  FloatPlane x;
  FloatPlane y;
};

struct Waves {
  Field rate;
  Field phase;
};

HWY_INLINE Point times(Point a, Point b) { return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x}; }
HWY_INLINE Point phasor(Real turns) { return {cosine(turns), sine(turns)}; }
// A wave is the same with its rate and its phase both reversed. -1 if `a` runs against `b`.
HWY_INLINE Real sense(Point a, Point b) { return pick(dot(a, b) < 0, -1, 1); }

// How each pixel's phase leads to that of the next one, to the right or below.
struct Links {
  // Its length is how firmly the two hold on to each other.
  Field step;
  FloatPlane sense;
};

Links link(const Field& rates, const FloatPlane& hold, int right, int down) {
  const Size size = hold.size();
  Links links{Field(size), unfilled_plane(size)};
  at_each_place(size, [&](Place place) HWY_ATTR {
    const Point own = rates.at(place);
    const Point next = rates.at(place, right, down);
    const Real same = sense(own, next);
    const Point mean = (own + next * same) * 0.5;
    const Real agreement = square(dot(own, next) / (max(dot(own, own), dot(next, next)) + 1e-12));
    const Point beyond = place.point() + Point{right, down};
    const Real is_inside = min(size.width - beyond.x, size.height - beyond.y);
    const Real firmness = agreement * min(place.of(hold), place.beside(hold, right, down));
    links.step.set(place, phasor(right == 1 ? mean.x : mean.y) * (firmness * saturate(is_inside)));
    place.set(links.sense, same);
  });
  return links;
}

void align(Waves& waves, const FloatPlane& hold, int rounds) {
  // Without a little of its own phase, a pixel would swap with its neighbours for ever.
  constexpr double kOwnShare = 0.25;
  const Size size = hold.size();
  const Links across = link(waves.rate, hold, 1, 0);
  const Links downward = link(waves.rate, hold, 0, 1);
  Field next(size);
  for (int round = 0; round < rounds; ++round) {
    at_each_place(size, [&](Place place) HWY_ATTR {
      const auto predicted = [&](const Links& links, int right, int down) HWY_ATTR {
        const Point step = links.step.at(place);
        const Point after = waves.phase.at(place, right, down);
        const Point before =
            times(waves.phase.at(place, -right, -down), links.step.at(place, -right, -down));
        const Real has_before = saturate(right == 1 ? place.point().x : place.point().y);
        return times({after.x, after.y * place.of(links.sense)}, {step.x, -step.y}) +
               Point{before.x, before.y * place.beside(links.sense, -right, -down)} * has_before;
      };
      const Point sum =
          waves.phase.at(place) * kOwnShare + predicted(across, 1, 0) + predicted(downward, 0, 1);
      next.set(place, sum * (1 / (length(sum) + 1e-9)));
    });
    std::swap(waves.phase, next);
  }
}

Waves settle_waves(const Flow& flow, const FloatPlane& rate, int rounds) {
  constexpr int kCoarsest = 4;
  constexpr int kMostRounds = 32;
  const Size size = rate.size();
  Waves waves{Field(size), Field(size)};
  const FloatPlane hold = plane_of(size, [&](Place place) HWY_ATTR {
    const Point twice{place.of(flow.cosine), place.of(flow.sine)};
    const Real strength = length(twice);
    const Real half = 0.5 * twice.x / (strength + 1e-12);
    const Real rise = root(0.5 - half);
    waves.rate.set(place, Point{pick(twice.y < 0, rise, -rise), root(0.5 + half)} * place.of(rate));
    waves.phase.set(place, {1, 0});
    return strength;
  });
  if (HWY_MAX(size.width, size.height) > kCoarsest) {
    const Waves coarse = settle_waves({halved(flow.cosine), halved(flow.sine)}, halved(rate, 2),
                                      HWY_MIN(2 * rounds, kMostRounds));
    at_each_place(size, [&](Place place) HWY_ATTR {
      const Point cell = floor(place.point() * 0.5);
      const Point own = waves.rate.at(place);
      const Point phase = coarse.phase.in_cell(cell);
      const Point from_centre = place.point() - cell * 2 - Point{0.5, 0.5};
      waves.phase.set(place, times({phase.x, phase.y * sense(own, coarse.rate.in_cell(cell))},
                                   phasor(dot(own, from_centre))));
    });
  }
  align(waves, hold, rounds);
  return waves;
}

Ridges settle_ridges(const Flow& flow, const FloatPlane& rate, Tiling tiling) {
  constexpr int kFinestRounds = 4;
  Waves waves = settle_waves(flow, rate, kFinestRounds);
  // Blended as complex numbers, the two sides of a seam bend or fork until they meet.
  for (FloatPlane* part : {&waves.phase.x, &waves.phase.y}) tiling.rejoin(*part);
  FloatPlane turns = plane_of(rate.size(), [&](Place place) HWY_ATTR {
    const Point phase = waves.phase.at(place);
    const Real angle = angle_of(phase.x, abs(phase.y));
    return pick(phase.y < 0, -angle, angle);
  });
  return {std::move(waves.rate.x), std::move(waves.rate.y), std::move(turns)};
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {
namespace shading {

HWY_EXPORT(settle_ridges);
auto* best_settle_ridges() { return HWY_DYNAMIC_DISPATCH(settle_ridges); }

}  // namespace shading

Ridges lay_ridges(const Flow& flow, const FloatPlane& rate, Tiling tiling) {
  return shading::best_settle_ridges()(flow, rate, tiling);
}

}  // namespace veneer
#endif
