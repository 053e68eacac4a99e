// The ridge under a pixel, from the planes of lay_ridges.
#if defined(VENEER_RIDGES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_RIDGES_INL_H
#undef VENEER_RIDGES_INL_H
#else
#define VENEER_RIDGES_INL_H
#endif

#include "shading/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

struct Ridge {
  // A unit vector across it, which may point either way, and the ridges for each pixel along that.
  Point across;
  Real rate;
  // How far the place is from the crest along `across`: from -0.5 to 0.5 ridges.
  Real offset;
  // 1 on a whole ridge, and 0 where one ends.
  Real firmness;
};

// `at` is in the planes' pixels, whose centres lie at halves.
HWY_INLINE Ridge ridge_at(Point at, const FloatPlane& rate_x, const FloatPlane& rate_y,
                          const FloatPlane& phase) {
  const Point from_centres{clamp(at.x - 0.5, -0.5, phase.width()),
                           clamp(at.y - 0.5, -0.5, phase.height())};
  const Point first{clamp(floor(from_centres.x), 0, HWY_MAX(phase.width() - 2, 0)),
                    clamp(floor(from_centres.y), 0, HWY_MAX(phase.height() - 2, 0))};
  const Point within = from_centres - first;
  Point wave{0, 0};
  Point rate{0, 0};
  Point model{0, 0};
#pragma GCC unroll 4
  for (int corner = 0; corner < 4; ++corner) {
    const Point step{corner & 1, corner >> 1};
    const Point cell = first + step;
    const Point own{look_up(rate_x, cell), look_up(rate_y, cell)};
    if (corner == 0) model = own;
    const Real turns = look_up(phase, cell) + dot(own, within - step);
    const Real weight = saturate((corner & 1) == 1 ? within.x : 1 - within.x) *
                        saturate(corner > 1 ? within.y : 1 - within.y);
    const Real signed_weight = pick(dot(own, model) < 0, -weight, weight);
    wave = wave + Point{cosine(turns) * weight, sine(turns) * signed_weight};
    rate = rate + own * signed_weight;
  }
  const Real per_pixel = length(rate) + 1e-9;
  const Real angle = angle_of(wave.x, abs(wave.y));
  return {rate * (1 / per_pixel), per_pixel, pick(wave.y < 0, -angle, angle), length(wave)};
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
