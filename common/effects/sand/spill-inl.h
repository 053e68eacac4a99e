// What heaps and furrows share: the grains of one sand, in low sunlight.
#if defined(VENEER_SPILL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_SPILL_INL_H
#undef VENEER_SPILL_INL_H
#else
#define VENEER_SPILL_INL_H
#endif

#include "effects/sand/grain-inl.h"
#include "effects/sand/spill.h"
#include "engine/shaped-inl.h"
#include "shading/light-inl.h"
#include "shading/sheet-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// A large print has room for finer sand, though the grains of bold letters must still show.
HWY_INLINE Real grain_density(const Fragment& fragment, Real gauge) {
  constexpr Span kBoldGauge{15, 60};
  constexpr Span kFinenessByGauge{1, 0.4};
  constexpr double kDensityAtFullSize = 0.68;
  constexpr double kMostDensity = 1.7;
  return min(kDensityAtFullSize *
                 root(fragment.row.scale * mix(kFinenessByGauge, smoothstep(kBoldGauge, gauge))),
             kMostDensity);
}

// How much lighter the method made the grain.
HWY_INLINE Real scatter_of(const Fragment& fragment, const Grain& grain, Real density) {
  const FloatPlane& sheet = fragment.row.pattern[kSpillScatter].values;
  const Point cell = floor(fragment.at * density - grain.offset);
  return look_up(sheet, floor(on_sheet(sheet, cell) + Point{0.5, 0.5}));
}

HWY_INLINE Rgb mineral(Rgb body, const Grain& grain, Real scatter) {
  constexpr double kScatterStrength = 0.19;
  constexpr double kChanceStrength = 0.14;
  constexpr Span kDarkGrains{0.03, 0};
  constexpr double kDarkGrainShade = 0.35;
  constexpr double kDeepest = 0.3;
  constexpr double kPalest = 0.75;
  const Real apart = kScatterStrength * scatter + kChanceStrength * (grain.random.third() - 0.5) -
                     kDarkGrainShade * smoothstep(kDarkGrains, grain.random.first());
  return ramp(body * body * kDeepest, body, mix(body, gray(1), kPalest),
              0.5 + apart * grain.inside);
}

// `sun` is 0 on level sand.
HWY_INLINE Rgb sunlit(const Fragment& fragment, Rgb color, Rgb body, const Grain& grain, Real sun,
                      Point light) {
  // Light that reaches the shadow has bounced off sand, and has its colour.
  constexpr double kShadowStrength = 0.62;
  constexpr double kFullShadow = 1.45;
  constexpr double kBounced = 0.75;
  const Real lit = kShadowStrength * clamp(sun, -1, 0) +
                   grain_light(grain, Position(fragment.at), fragment.pixel, light);
  color = saturate(color * (gray(1) + (gray(kFullShadow) - body * kBounced) * lit));

  constexpr double kSunStrength = 0.5;
  constexpr double kSunWhite = 0.3;
  color = screen(color, mix(body, gray(1), kSunWhite) * (kSunStrength * saturate(sun)));

  // A few grains of quartz mirror the sun.
  constexpr Span kSparkling{0.978, 0.995};
  constexpr double kSparkleOnLevel = 0.7;
  return screen(color, gray(smoothstep(kSparkling, grain.random.second()) * grain.inside *
                            saturate(sun + kSparkleOnLevel)));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
