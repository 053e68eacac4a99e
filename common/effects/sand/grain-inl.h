// The grain of sand at a place, and the light on it. They read no plane of the pattern.
#if defined(VENEER_GRAIN_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_GRAIN_INL_H
#undef VENEER_GRAIN_INL_H
#else
#define VENEER_GRAIN_INL_H
#endif

#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Grain {
  Random random;
  Point cell;
  // From its middle, and the width of a pixel, both in grains.
  Point offset;
  Real pixel;
  // 1 within it, falling to 0 where it meets the next. What differs from grain to grain is scaled
  // by this, which anti-aliases their edges.
  Real inside;
  // How far a pixel is small enough to show a grain's shape.
  Real shaped;
};

// The sand of a palette that this grain is, among those that make the colour.
HWY_INLINE Rgb sand_for(const Fragment& fragment, const Grain& grain, Rgb color) {
  constexpr uint32_t kSalt = 9;
  const Dyes sands = fragment.dyes_for(color);
  return mix(sands.blended(), sands.picked(rehash(grain.random, kSalt).first()), grain.inside);
}

// `density` is how many grains lie along a pattern pixel.
HWY_INLINE Grain grain_at(const Position& at, Real pixel, Real density) {
  constexpr double kUnevenness = 0.5;
  constexpr uint32_t kSiteSalt = 12;
  constexpr uint32_t kGrainSalt = 1;
  const NearestSites sites = nearest_sites(at * density, kUnevenness, kSiteSalt);
  const Site site = sites.first;

  // Grains that are too small to have a shape are specks, which dim as more share a pixel.
  constexpr double kFadeRate = 0.7;
  constexpr double kSpeckWidth = 0.6;
  constexpr double kEdgeBlur = 0.6;
  const Real in_grains = pixel * density;
  const Real shaped = resolved(kFadeRate * in_grains);
  const Real inside = mix(saturate(kSpeckWidth / in_grains),
                          saturate(sites.margin() / (kEdgeBlur * in_grains)), shaped);
  return {rehash(site.random, kGrainSalt),
          floor(at.at - site.offset * (1 / density)),
          site.offset,
          in_grains,
          inside,
          shaped};
}

// Where the sand thins out, single grains are left.
HWY_INLINE void scatter_where_thin(const Fragment& fragment, const Grain& grain) {
  constexpr double kLoneRadius = 0.6;
  // More of them stay, to make up for the gaps between them.
  constexpr Span kRankByShape{1, 0.72};
  constexpr uint32_t kSalt = 6;
  if (!fragment.thins()) return;
  const Real ball = grain.inside * coverage(kLoneRadius - length(grain.offset), grain.pixel);
  fragment.give(Channel::kKept,
                fragment.kept_whole(
                    rehash(grain.random, kSalt).first() * mix(kRankByShape, grain.shaped),
                    mix(1, ball, grain.shaped), max(grain.shaped, saturate(2 * grain.inside))));
}

// The finer sand between the grains, around 0.
HWY_INLINE Real dust_light(const Position& at, Real pixel) {
  constexpr double kDustStrength = 0.22;
  constexpr Axis kGridAxis{0.8, 0.6};
  constexpr double kRate = 3.4;
  constexpr double kFadeRate = 1.2;
  constexpr uint32_t kSalt = 5;
  return kDustStrength * noise(turned_to(at, kGridAxis) * kRate, kSalt) *
         resolved(kFadeRate * pixel);
}

HWY_INLINE Real radius_of(const Grain& grain) {
  constexpr Linear kRadiusByChance{.base = 0.24, .gain = 0.5};
  return linear(kRadiusByChance, grain.random.fourth());
}

// Sand of this colour on a bed of this height. A few grains are glassy. See grain_at for `density`.
HWY_INLINE Surface sand_surface(const Grain& grain, Rgb color, Real bed, Real density) {
  constexpr double kMatt = 0.92;
  constexpr double kGlassy = 0.2;
  constexpr Span kQuartzGrains{0.95, 0.98};
  const Real radius = radius_of(grain);
  const Real ball = max(radius - dot(grain.offset, grain.offset) / radius, 0);
  return {color, bed + mix(radius - 0.5, ball, grain.shaped) * grain.inside / density,
          mix(kMatt, kGlassy, smoothstep(kQuartzGrains, grain.random.second()) * grain.inside)};
}

// Each grain is a lit ball of its own size, with a shadow beside it and dust between.
HWY_INLINE Real grain_light(const Grain& grain, const Position& at, Real pixel, Point light) {
  const Real radius = radius_of(grain);
  const Real on_ball = coverage(radius - length(grain.offset), grain.pixel);
  const Real towards = dot(grain.offset, light) / radius;

  constexpr double kTopLight = 0.1;
  constexpr double kSideLight = 0.26;
  constexpr double kRimShade = 0.2;
  const Real ball = kTopLight + kSideLight * towards -
                    kRimShade * dot(grain.offset, grain.offset) / square(radius);

  constexpr double kShadowStrength = 0.2;
  constexpr Span kBesideBall{0.35, 0};
  const Real shadow =
      kShadowStrength * saturate(-towards) * smoothstep(kBesideBall, length(grain.offset) - radius);

  constexpr double kGapShade = 0.05;
  const Real dust = dust_light(at, pixel);
  return mix(dust - kGapShade, mix(dust - shadow, ball, on_ball), grain.inside) * grain.shaped;
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
