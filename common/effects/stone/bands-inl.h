// An agate's bands at a depth, and its quartz at a place. They read no plane of the pattern.
#if defined(VENEER_BANDS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_BANDS_INL_H
#undef VENEER_BANDS_INL_H
#else
#define VENEER_BANDS_INL_H
#endif

#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stone::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// What a band does to the stone's colour.
struct Band {
  // From -1 to 1.
  Real shade;
  Real hue;
  // From 0 to 1: how white and opaque it is.
  Real milk;
};

HWY_INLINE Band mix_bands(Band from, Band to, Real share) {
  return {mix(from.shade, to.shade, share), mix(from.hue, to.hue, share),
          mix(from.milk, to.milk, share)};
}

// Most bands begin with a white thread, and a few are white right through.
HWY_INLINE Real milk_of(Random random, Real within, Real pixel) {
  constexpr Linear kThreadWidth{.base = -0.1, .gain = 0.36};
  constexpr double kThreadMilk = 0.8;
  const Real width = linear(kThreadWidth, random.fourth());
  const Real thread = kThreadMilk * coverage(width - within, pixel) * saturate(width / pixel);

  constexpr Span kWhiteBands{0.74, 0.84};
  constexpr Span kMilkAcross{1, 0.35};
  return max(smoothstep(kWhiteBands, random.third()), thread) * mix(kMilkAcross, square(within));
}

// `within` runs from 0 to 1 across the band, which darkens along the way.
HWY_INLINE Band band_of(Random random, Real within, Real pixel) {
  constexpr Linear kShadeByChance{.base = -0.7, .gain = 1.4};
  constexpr double kDarkening = 0.7;
  const Real shade = linear(kShadeByChance, random.first()) + kDarkening * (0.5 - within);
  return {shade, fused(random.second(), 2, -1), milk_of(random, within, pixel)};
}

// `pixel` is how many bands a pixel spans. It uses `salt` and the next.
HWY_INLINE Band bands_at(Real depth, Real pixel, uint32_t salt) {
  constexpr double kUnevenness = 0.5;
  constexpr double kUnevenRate = 0.61;
  const Real uneven = depth + kUnevenness * noise(depth * kUnevenRate, salt);
  const Real number = floor(uneven + 0.5);
  const Real past = uneven - number;

  constexpr Linear kBlurByPixel{.base = 0.004, .gain = 1.2};
  const Real blur = linear(kBlurByPixel, pixel);
  const Grid grid({number, 0}, salt + 1);
  const Band outer = band_of(grid.at(-1, 0), saturate(past + 1), blur);
  const Band inner = band_of(grid.at(0, 0), saturate(past), blur);
  const Band band = mix_bands(outer, inner, coverage(past, blur));

  // Bands too fine to show fade to their mean.
  constexpr double kFadeRate = 0.6;
  constexpr double kMeanMilk = 0.2;
  const Real shown = resolved(kFadeRate * pixel);
  return {band.shade * shown, band.hue * shown, mix(kMeanMilk, band.milk, shown)};
}

// Bands within bands.
struct Banding {
  Band broad;
  Band middle;
  Band fine;
};

HWY_INLINE Banding banding_at(Real depth, Real pixel) {
  constexpr double kBroadRate = 0.3;
  constexpr double kFineRate = 4.3;
  constexpr uint32_t kBroadSalt = 1;
  constexpr uint32_t kMiddleSalt = 3;
  constexpr uint32_t kFineSalt = 5;
  return {bands_at(depth * kBroadRate, pixel * kBroadRate, kBroadSalt),
          bands_at(depth, pixel, kMiddleSalt),
          bands_at(depth * kFineRate, pixel * kFineRate, kFineSalt)};
}

// Where the stone gives out, it goes band by band, and each ends in the steps of its finer ones.
HWY_INLINE Real kept_of_bands(const Fragment& fragment, const Banding& bands, Real pixel) {
  constexpr double kByBand = 0.4;
  constexpr double kByFineBand = 0.1;
  const Real rank = 0.5 + kByBand * bands.middle.hue + kByFineBand * bands.fine.hue;
  // The ranks of two bands blend over a pixel, and this turns that into a smooth edge.
  constexpr double kFading = 0.03;
  const Real there = fragment.presence();
  const Real stays = saturate((there * (1 + kFading) - rank) * (1 / kFading));
  return mix(there, stays, resolved(0.6 * pixel));
}

// One of the three faces of a quartz point.
struct QuartzFacet {
  Random random;
  // To the crystal's rim or its nearest ridge, in crystals.
  Real margin;
};

HWY_INLINE QuartzFacet quartz_facet(const NearestSites& sites) {
  constexpr Axis kAcrossSideRidge{0.866, 0.5};
  constexpr uint32_t kLeftSalt = 1;
  constexpr uint32_t kRightSalt = 2;
  constexpr uint32_t kBackSalt = 3;
  const Site crystal = sites.first;
  const Point ridge = turned_to(crystal.offset, heading(crystal.random.fourth()));
  const Real beyond = abs(ridge.y) * kAcrossSideRidge.y + ridge.x * kAcrossSideRidge.x;
  const Random side =
      pick(ridge.y < 0, rehash(crystal.random, kLeftSalt), rehash(crystal.random, kRightSalt));
  return {pick(beyond < 0, rehash(crystal.random, kBackSalt), side),
          min(min(sites.margin(), abs(beyond)), pick(beyond < 0, 1, abs(ridge.y)))};
}

// A crystal's width, in pattern pixels.
constexpr double kCrystal = 9;

HWY_INLINE NearestSites crystals_at(const Position& at) {
  constexpr double kUnevenness = 0.7;
  constexpr uint32_t kSalt = 8;
  return nearest_sites(at * (1 / kCrystal), kUnevenness, kSalt);
}

HWY_INLINE Real stone_roughness(Real polish) { return mix(0.55, 0.03, root(polish)); }

// Points that rise from a hollow. `depth` is that of the gaps between them, and they are `color`
// on the whole.
HWY_INLINE Surface quartz_surface(const NearestSites& sites, Real pixel, Rgb color, Real depth) {
  constexpr double kSteepness = 1.7;
  constexpr double kShadeByChance = 0.2;
  constexpr Span kRoughnessByChance{0.22, 0.5};
  constexpr Seam kRidge{.pixels = 0.7, .least = 0.1};
  const QuartzFacet facet = quartz_facet(sites);
  const Real inside = clear_of(kRidge, facet.margin * kCrystal, pixel);
  return {color + kShadeByChance * (facet.random.second() - 0.5) * inside,
          -depth * (1 - min(kSteepness * sites.margin(), 0.95)),
          mix(kRoughnessByChance, mix(0.5, facet.random.third(), inside))};
}

// The light on a bed of quartz points, seen from above, from about -0.4 to 0.8.
HWY_INLINE Real quartz_gleam(const NearestSites& sites, Real pixel) {
  const Point offset = sites.first.offset;
  const QuartzFacet facet = quartz_facet(sites);

  constexpr Linear kShadeByChance{.base = -0.2, .gain = 0.34};
  constexpr double kSlantStrength = 0.4;
  constexpr double kGlintStrength = 0.7;
  constexpr Span kGlinting{0.88, 1};
  const Real shade = linear(kShadeByChance, facet.random.second());
  const Real slant = kSlantStrength * dot(offset, heading(facet.random.first()));
  const Real glint = kGlintStrength * smoothstep(kGlinting, facet.random.third());

  // Their edges catch the light, and it is dark down between them.
  constexpr Seam kRidge{.pixels = 0.7, .least = 0.1};
  constexpr double kRidgeLight = 0.1;
  constexpr double kAmbient = 0.12;
  constexpr double kGloomStrength = 0.5;
  const Real inside = clear_of(kRidge, facet.margin * kCrystal, pixel);
  const Real gloom = kGloomStrength * dot(offset, offset) * inside;
  return mix(kRidgeLight, shade + slant + glint, inside) + kAmbient - gloom;
}

}  // namespace veneer::stone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
