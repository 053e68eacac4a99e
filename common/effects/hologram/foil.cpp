// Holographic foil: a creased mirror with the picture pressed into it and printed on it. How far
// the sheet faces the light decides both its brightness and the colour that it throws.
#include "effects/hologram/arguments.h"
#include "effects/hologram/film.h"
#include "effects/hologram/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/foil.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/film-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// Folds of four sizes, each sharp in some places and soft in others.
HWY_INLINE Folds crumple(const Spot& spot) {
  const Point drift = two_noises(spot.at * (1.0 / 60), 1);
  const Point bent = spot.at + drift * 4;
  const Real a = square(saturate(drift.x));
  const Real b = square(saturate(drift.y + 0.2));
  const Real c = square(saturate(0.3 - drift.y));
  const Real d = square(saturate(0.4 - drift.x));
  return folds(bent, {0.83, -0.56}, 170, 0.3 * a, spot.pixel, 2) * 0.45 +
         folds(bent, {0.31, -0.95}, 90, 0.4 * b, spot.pixel, 3) * 0.5 +
         folds(bent, {0.99, 0.14}, 52, 0.6 * c, spot.pixel, 4) * 0.42 +
         folds(bent, {0.64, -0.77}, 27, 0.8 * d, spot.pixel, 5) * 0.26;
}

// Flecks of glitter, each a tiny mirror of its own colour. `share` of them flash.
HWY_INLINE Rgb glitter(const Spot& spot, Real share) {
  constexpr double kRate = 1.3;
  const Point at = turned_to(spot.at, {0.8, 0.6}) * kRate;
  const Dice fleck = dice_of(floor(at), 5);
  const Point middle{fused(fleck.first(), 0.3, 0.35), fused(fleck.second(), 0.3, 0.35)};
  const Point offset = at - floor(at) - middle;
  const Real pixel = spot.pixel * kRate;
  const Real inside = coverage(0.3 - abs(offset.x) - abs(offset.y), pixel) * saturate(0.6 / pixel);
  return (spectrum(fleck.fourth()) * 0.6 + 0.4) * (inside * saturate(4 * (share - fleck.third())));
}

// Four-pointed stars, at most one to a cell.
HWY_INLINE Real stars(const Spot& spot, Real share) {
  constexpr double kCell = 44;
  const Point at = turned_to(spot.at, {0.966, 0.259}) * (1 / kCell);
  const Dice dice = dice_of(floor(at), 11);
  const Real size = fused(square(dice.third()), 10, 4);
  const Point free = Point{dice.first() - 0.5, dice.second() - 0.5} * (kCell - 2 * size);
  const Point offset = (at - floor(at) - Point{0.5, 0.5}) * kCell - free;
  const Real along = max(abs(offset.x), abs(offset.y));
  const Real across = min(abs(offset.x), abs(offset.y));
  const Real taper = square(saturate(1 - along / size));
  const Real width = fused(taper, 0.9, 0.1) + spot.pixel;
  const Real ray = saturate(1 - across / width) * taper * (width - 0.7 * spot.pixel) / width;
  const Real glow = square(square(saturate(1 - length(offset) / size)));
  return saturate(1.7 * ray + 0.7 * glow) * saturate(6 * (share - dice.fourth()));
}

struct Foil {
  HWY_INLINE explicit Foil(const Settings& settings)
      : light(heading(settings[kLightAngle] / 360)),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        crinkle(settings[kCrinkle]),
        calm_shadows(settings[kCalmShadows]) {}

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Real face = spot[kFace];
    const Print print = print_of(spot, calm_shadows, min(rainbow * 1.7, 1) * mix(0.6, 0.9, face));
    const Real open = print.open;

    const Folds creases = crumple(spot) * (crinkle * open * (1 - 0.35 * face));
    const Point slope = creases.slope * 0.17 + spot.point(kEmbossX) * 0.33;
    const Real ruled = rulings(spot, {0.6, 0.8});
    const Real facing = dot(slope, light) + dot(spot.at, light) * (1.0 / 250) +
                        0.45 * spot[kThickness] + 0.15 * print.tone + 0.014 * ruled;
    const Real sheen = fused(cosine(facing), 0.5, 0.5);
    const Real flash = square(sheen) * sheen;
    const Real highlight = square(square(square(square(flash))));

    // A whole spectrum lies across each band of light; what faces away is bare, cold metal.
    const Real hue = 0.95 * facing + 0.25 * cross(slope, light) + 0.4 * spot[kThickness] +
                     cross(spot.at, light) * (1.0 / 650);
    Rgb thrown = iridescence(hue, face) * (rainbow * (1 - 0.35 * face));
    // A dim yellow would be olive, so it turns to rose.
    const Real dim_yellow = max(min(thrown.r, thrown.g) - thrown.b, 0) *
                            smoothstep(0.95, 0.4, sheen * fused(print.tone, 0.5, 0.5));
    thrown = thrown + Rgb{0, -0.3, 0.7} * dim_yellow;
    const Real dull =
        mix(0.2, 0.75, shine) * mix(0.3, 1, open) * square(square(1 - sheen)) * (1 - 0.6 * face);
    const Rgb metal = gray(0.9 + 0.1 * flash) - Rgb{1, 0.95, 0.72} * dull;
    const Rgb mirror =
        (metal + thrown * mix(0.35, 0.95, smoothstep(0, 0.5, sheen))) * (1 + 0.03 * ruled);
    Rgb color = saturate(mirror) * (print.filter * 0.98 + Rgb{0.04, 0.045, 0.08});

    // Ink is never quite opaque, so the darkest parts still catch the light.
    const Real caught = open * root(open) * (1 - smoothstep(0.5, 1.1, print.tone));
    color = screen(
        color, saturate(thrown * 1.6 + 0.5) *
                   (fused(flash, mix(0.42, 0.95, root(print.tone)), 0.1 * sheen + 0.04) * caught));
    const Real gleam = highlight * open * (1 - 0.5 * face) + 3 * creases.crease * (0.25 + sheen);
    color = screen(color, gray(saturate(shine * gleam * mix(0.7, 1.5, print.tone))));
    color = screen(color, glitter(spot, 0.4 * shine * open * square(flash)));
    return screen(color,
                  gray(stars(spot, 0.6 * shine * square(flash) * open * saturate(1 - 5 * face))));
  }

  Point light;
  Real shine;
  Real rainbow;
  Real crinkle;
  Real calm_shadows;
};

void draw_foil(const OverlayRow& row, const Settings& settings) { shade(row, Foil(settings)); }

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::hologram {

HWY_EXPORT(draw_foil);

const Finish& foil() {
  static const Finish declaration =
      on_film({"foil", N_("Holographic foil")}, {&kLightAngle, &kShine, &kRainbow, &kCrinkle},
              [](const OverlayRow& row, const Settings& settings) {
                HWY_DYNAMIC_DISPATCH(draw_foil)(row, settings);
              });
  return declaration;
}

}  // namespace veneer::hologram
#endif
