// A polished slice of agate: clear and milky bands in the picture's colours, fine lines within
// them, and quartz where the bands stopped growing.
#include "effects/stone/arguments.h"
#include "effects/stone/finishes.h"
#include "effects/stone/strata.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stone/agate.cpp"
#include <hwy/foreach_target.h>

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

// Most bands begin with a white thread, and a few are white right through.
HWY_INLINE Band band_of(Dice dice, Real within, Real pixel) {
  const Real thread = fused(dice.fourth(), 0.36, -0.1);
  const Real milky = max(smoothstep(0.74, 0.84, dice.third()),
                         0.8 * coverage(thread - within, pixel) * saturate(thread / pixel));
  return {fused(dice.first(), 1.4, -0.7) + 0.7 * (0.5 - within), fused(dice.second(), 2, -1),
          milky * mix(1, 0.35, square(within))};
}

// `pixel` is how many bands a pixel spans.
HWY_INLINE Band bands_at(Real depth, Real pixel, uint32_t salt) {
  const Real uneven = depth + 0.5 * noise(depth * 0.61, salt);
  const Real number = floor(uneven + 0.5);
  const Real past = uneven - number;
  const Real blur = fused(pixel, 1.2, 0.004);
  const Grid grid({number, 0}, salt + 1);
  const Band outer = band_of(grid.at(-1, 0), saturate(past + 1), blur);
  const Band inner = band_of(grid.at(0, 0), saturate(past), blur);
  const Real share = coverage(past, blur);
  const Real shown = resolved(0.6 * pixel);
  return {mix(outer.shade, inner.shade, share) * shown, mix(outer.hue, inner.hue, share) * shown,
          mix(0.2, mix(outer.milk, inner.milk, share), shown)};
}

// Bands within bands.
struct Banding {
  Band broad;
  Band middle;
  Band fine;
};

HWY_INLINE Banding banding_at(Real depth, Real pixel) {
  return {bands_at(depth * 0.3, pixel * 0.3, 1), bands_at(depth, pixel, 3),
          bands_at(depth * 4.3, pixel * 4.3, 5)};
}

HWY_INLINE Band mix_bands(Band from, Band to, Real share) {
  return {mix(from.shade, to.shade, share), mix(from.hue, to.hue, share),
          mix(from.milk, to.milk, share)};
}

// Rings on a face would look like sores, so there the bands flow across it, bent by its shading.
HWY_INLINE Banding banding_of(const Spot& spot, Real rate, Real steep) {
  const Banding grown = banding_at(spot[kDepth] * rate, steep * rate * spot.pixel);
  const Real share = smoothstep(0.4, 0.65, spot[kFace]);
  if (!any(share > 0)) return grown;
  const Real depth =
      dot(spot.drifted(), {kFaceBands.x, kFaceBands.y}) + kFaceShading * spot[kShading];
  const Banding flowing = banding_at(depth * rate, 1.4 * rate * spot.pixel);
  return {mix_bands(grown.broad, {0, 0, 0}, share), mix_bands(grown.middle, flowing.middle, share),
          mix_bands(grown.fine, flowing.fine, share)};
}

// The light on a bed of quartz points, seen from above, from about -0.4 to 0.8. Each has three
// faces.
HWY_INLINE Real quartz_gleam(const Spot& spot) {
  constexpr double kCrystal = 9;
  const NearestSites sites = nearest_sites(spot.drifted() * (1 / kCrystal), 0.7, 8);
  const Site crystal = sites.first;
  const Point ridge = turned_to(crystal.offset, heading(crystal.dice.fourth()));
  const Real beyond = abs(ridge.y) * 0.5 + ridge.x * 0.866;
  const Dice side = pick(ridge.y < 0, reroll(crystal.dice, 1), reroll(crystal.dice, 2));
  const Dice face = pick(beyond < 0, reroll(crystal.dice, 3), side);
  const Real margin = min(min(sites.margin(), abs(beyond)), pick(beyond < 0, 1, abs(ridge.y)));
  const Real inside = saturate(margin * kCrystal / (0.7 * spot.pixel + 0.1));
  const Real lit = fused(face.second(), 0.34, -0.2) +
                   0.4 * dot(crystal.offset, heading(face.first())) +
                   0.7 * smoothstep(0.88, 1, face.third());
  // Their edges catch the light, and it is dark down between them.
  return mix(0.1, lit, inside) + 0.12 - 0.5 * dot(crystal.offset, crystal.offset) * inside;
}

// The mirror image of a window, across the whole slice.
HWY_INLINE Real window(const Spot& spot) {
  const Real across = fraction(dot(spot.at, {0.8, 0.6}) * (1.0 / 900) + 0.87);
  return smoothstep(0, 0.012, across) * square(smoothstep(0.24, 0, across));
}

struct Agate {
  HWY_INLINE explicit Agate(const Settings& settings)
      : rate(settings[kLayers] / 200),
        stone(rgb(settings[kStoneColor])),
        polish(settings[kPolish]),
        crystals(settings[kCrystals]),
        photo_colors(settings[kPhotoColors]) {}

  // The stone's own colour at a lightness, without that.
  HWY_INLINE Rgb stone_tint(Real body) const {
    return chroma(stone) * (2.6 * root(body) * (1 - body) * (1.1 - 0.4 * body));
  }

  // Past a white rim, the middle of a wide hollow is quartz.
  HWY_INLINE Rgb with_quartz(const Spot& spot, Rgb banded, Rgb tint, Real tone) const {
    const Real hollow =
        crystals * (spot[kRoom] - mix(170, 44, root(crystals))) / max(crystals, 1e-3);
    if (!any(hollow > 0)) return banded;
    const Real gleam = quartz_gleam(spot);
    const Real rim = smoothstep(5, 0, hollow + 8 * gleam);
    const Real sunk = smoothstep(30, 4, hollow);
    const Real clear = mix(0.12, 0.78, tone) * (1 - 0.25 * sunk) + gleam * mix(0.4, 0.7, tone);
    const Rgb quartz = mix(tint * (1 - 1.2 * gleam) + clear, tint * 0.4 + mix(0.4, 1, tone), rim);
    const Real spared = smoothstep(1, 0.6, spot[kDetail] + 2 * spot[kFace]);
    return mix(banded, quartz, saturate(hollow / spot.pixel) * spared);
  }

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Real detail = spot[kDetail];
    const Real face = spot[kFace];
    const Rgb photo =
        mix(spot.color(kRed), spot.photo, smoothstep(0.3, 1, detail) * mix(0.8, 1, face));
    const Real level = luma(photo);
    const Real tone = mix(level, saturate(fused(level, spot[kToneGain], spot[kToneOffset])), 0.65);

    const Point slope = spot.point(kSlopeX);
    const Real steep = length(slope);
    const auto [broad, band, fine] = banding_of(spot, rate, steep);
    const Real open = (1 - mix(0.2, 0.6, face) * detail) * (1 - 0.3 * face);
    const Real shade = (0.4 * broad.shade + 0.55 * band.shade + 0.45 * fine.shade) * open;
    // Where the bands lie flat, on a hill or in a pit, a white one would be a staring eye.
    const Real milk = saturate(0.85 * band.milk + 0.25 * fine.milk) * open * open *
                      (1 - 0.55 * face) * mix(0.3, 1, smoothstep(0.1, 0.7, steep + 3 * face));
    const Real body =
        saturate(mix(0.11 * open, mix(0.76, 1.08, 1 - open), tone) + shade * mix(0.2, 0.36, tone));

    // The stone's own colour comes in band by band where the photo has none, away from its
    // outlines.
    const Real richness = mix(1.5 - 0.9 * colorfulness(photo), 1.05, face);
    const Rgb own = chroma(photo) * (richness * (tone + 0.3) / (level + 0.3));
    const Real is_bare = (1 - max(spot[kColored], face)) * (1 - 0.5 * detail) *
                         mix(0.45, 1, smoothstep(0.1, 0.45, tone)) *
                         smoothstep(0, 16, spot[kRoom] + 8 * band.hue + 6 * broad.hue);
    const Real kept =
        saturate(photo_colors * 1.25) * (1 - is_bare * smoothstep(1, 0.8, photo_colors));
    const Rgb base = mix(stone_tint(body), own, kept);
    // Clear bands are deep in colour, and each leans to a neighbouring hue.
    const Real lean = 0.15 * (0.4 * band.hue + 0.5 * broad.hue) * open * (1 - face);
    const Rgb tint = base * (1 - 0.4 * shade) +
                     chroma(Rgb{base.g - base.b, base.b - base.r, base.r - base.g}) * lean;
    const Rgb white =
        Rgb{1, 0.97, 0.9} * mix(0.2, 1.08, root(tone)) + tint * mix(1.4, 0.1, root(tone));

    // Fibres across the bands catch the light.
    const Real silk =
        1 + 0.16 * polish * (1 - saturate(1.6 * face)) * dot(slope, {-0.6, -0.8}) / (steep + 0.5);
    const Rgb banded = mix(saturate(tint + body), white, milk) * silk;
    const Rgb clear_tint =
        mix(stone_tint(mix(0.15, 0.75, tone)), own, saturate(photo_colors * 1.25) * spot[kColored]);
    return screen(with_quartz(spot, banded, clear_tint, tone),
                  gray(0.36 * polish * window(spot) * (1 - 0.7 * face)));
  }

  Real rate;
  Rgb stone;
  Real polish;
  Real crystals;
  Real photo_colors;
};

void draw_agate(const OverlayRow& row, const Settings& settings) { shade(row, Agate(settings)); }

}  // namespace veneer::stone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stone {

HWY_EXPORT(draw_agate);

const Finish& agate() {
  static const Finish declaration =
      on_strata({"agate", N_("Polished agate")}, {&kLayers, &kStoneColor, &kPolish, &kCrystals},
                [](const OverlayRow& row, const Settings& settings) {
                  HWY_DYNAMIC_DISPATCH(draw_agate)(row, settings);
                });
  return declaration;
}

}  // namespace veneer::stone
#endif
