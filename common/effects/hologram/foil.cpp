// Holographic foil: a creased mirror with the picture pressed into it and printed on it. How far
// the sheet faces the light decides both its brightness and the colour that it throws.
#include "effects/hologram/arguments.h"
#include "effects/hologram/film.h"
#include "effects/hologram/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/foil.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/film-inl.h"
#include "effects/hologram/sparkle-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// One size of fold.
struct Pleats {
  Axis axis;
  double width;
  double softness;
  double strength;
  uint32_t salt;
};

// They are soft where `slack` is above 0.
HWY_INLINE Folds pleated(Pleats size, const Position& at, Real slack, Real pixel) {
  const Real softness = size.softness * square(saturate(slack));
  return folds(at, size.axis, size.width, softness, pixel, size.salt) * size.strength;
}

// Folds of four sizes, each sharp in some places and soft in others.
HWY_INLINE Folds crumple(const Fragment& fragment) {
  constexpr double kBendLength = 60;
  constexpr double kBend = 4;
  constexpr uint32_t kBendSalt = 1;
  const Point drift = two_noises(fragment.position() * (1 / kBendLength), kBendSalt);
  const Position bent = fragment.position() + drift * kBend;

  constexpr Pleats kBroad{
      .axis = {0.83, -0.56}, .width = 170, .softness = 0.3, .strength = 0.45, .salt = 2};
  constexpr Pleats kMedium{
      .axis = {0.31, -0.95}, .width = 90, .softness = 0.4, .strength = 0.5, .salt = 3};
  constexpr Pleats kNarrow{
      .axis = {0.99, 0.14}, .width = 52, .softness = 0.6, .strength = 0.42, .salt = 4};
  constexpr Pleats kFine{
      .axis = {0.64, -0.77}, .width = 27, .softness = 0.8, .strength = 0.26, .salt = 5};
  // The finer the folds, the more of them are soft.
  constexpr double kMediumSlack = 0.2;
  constexpr double kNarrowSlack = 0.3;
  constexpr double kFineSlack = 0.4;
  return pleated(kBroad, bent, drift.x, fragment.pixel) +
         pleated(kMedium, bent, drift.y + kMediumSlack, fragment.pixel) +
         pleated(kNarrow, bent, kNarrowSlack - drift.y, fragment.pixel) +
         pleated(kFine, bent, kFineSlack - drift.x, fragment.pixel);
}

// How the foil lies at a fragment.
struct Sheet {
  Real height;
  Point slope;
  Real crease;
  Real ruled;
  // In turns: a band of light comes round once in each.
  Real facing;
  // From 0 to 1 across such a band, and the same for its bright middle.
  Real sheen;
  Real flash;
};

struct Foil {
  static constexpr double kBandPeriod = 250;

  HWY_INLINE explicit Foil(const Settings& settings)
      : light(heading(settings[kLightAngle] / 360)),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        crinkle(settings[kCrinkle]),
        calm_shadows(settings[kCalmShadows]),
        tilt(settings.tilt()) {}

  // Bands of light cross even a flat sheet. In turns.
  HWY_INLINE Real band_phase(const Position& position) const {
    return in_whole_turns(dot(position.at, light) * (1 / kBandPeriod), position,
                          light * (1 / kBandPeriod));
  }

  HWY_INLINE Sheet sheet_at(const Fragment& fragment, const Overprint& print) const {
    constexpr double kFaceSmooths = 0.35;
    constexpr double kFoldSlope = 0.17;
    constexpr double kEmbossSlope = 0.33;
    const Folds loose = crumple(fragment);
    const Folds creases = loose * (crinkle * print.open * (1 - kFaceSmooths * fragment[kFace]));
    const Point slope = creases.slope * kFoldSlope + fragment.point(kEmbossX) * kEmbossSlope;

    constexpr Axis kAcrossRulings{0.6, 0.8};
    const Real ruled = rulings(fragment, kAcrossRulings);

    // The picture bends the bands, and tilting the sheet slides them.
    constexpr double kByTilt = 0.4;
    constexpr double kByThickness = 0.45;
    constexpr double kByTone = 0.15;
    constexpr double kByRulings = 0.014;
    const Real facing = dot(slope, light) + band_phase(fragment.position()) +
                        kByThickness * fragment[kThickness] + kByTone * print.tone +
                        kByRulings * ruled + kByTilt * tilt;
    // The picture bends the lines in which it runs out.
    constexpr double kLineRate = 0.4;
    constexpr double kLineBend = 5;
    thin_to_lines(fragment,
                  in_whole_turns(kLineRate * dot(fragment.at, kAcrossRulings), fragment.position(),
                                 kAcrossRulings * kLineRate) +
                      kLineBend * fragment[kThickness],
                  kLineRate * fragment.pixel);
    const Real sheen = fused(cosine(facing), 0.5, 0.5);
    // Lowering the folds on a face would leave a step around it.
    const Real height = loose.height * crinkle * kFoldSlope;
    return {fragment.shows_map() ? height + fragment[kEmboss] * kEmbossSlope : 0,
            slope,
            creases.crease,
            ruled,
            facing,
            sheen,
            square(sheen) * sheen};
  }

  // A whole spectrum lies across each band of light.
  HWY_INLINE Rgb thrown_color(const Fragment& fragment, const Overprint& print,
                              const Sheet& sheet) const {
    constexpr double kByFacing = 0.95;
    constexpr double kBySideSlope = 0.25;
    constexpr double kByThickness = 0.4;
    constexpr double kPeriodAlongBand = 650;
    // A tile must hold whole turns of the hue too, which runs a little slower than the bands.
    const Position position = fragment.position();
    const Point band_rate = whole_rate(position, light * (1 / kBandPeriod));
    const Real hue = in_whole_turns(
        kByFacing * sheet.facing + kBySideSlope * cross(sheet.slope, light) +
            kByThickness * fragment[kThickness] +
            cross(fragment.at, light) * (1 / kPeriodAlongBand),
        position, band_rate * kByFacing + Point{light.y, -light.x} * (1 / kPeriodAlongBand));

    constexpr double kFaceFades = 0.35;
    const Real face = fragment[kFace];
    Rgb thrown = iridescence(hue, face) * (rainbow * (1 - kFaceFades * face));

    // A dim yellow would be olive, so it turns to rose.
    constexpr Span kDim{0.95, 0.4};
    constexpr Tint kToRose{0, -0.3, 0.7};
    const Real dim_yellow = max(min(thrown.r, thrown.g) - thrown.b, 0) *
                            smoothstep(kDim, sheet.sheen * fused(print.tone, 0.5, 0.5));
    return thrown + kToRose * dim_yellow;
  }

  // What faces away from the light is bare, cold metal.
  HWY_INLINE Rgb metal(const Overprint& print, const Sheet& sheet, Real face) const {
    constexpr Span kDullByShine{0.2, 0.75};
    constexpr Span kDullByOpen{0.3, 1};
    constexpr double kFaceSpared = 0.6;
    const Real dull = mix(kDullByShine, shine) * mix(kDullByOpen, print.open) *
                      square(square(1 - sheet.sheen)) * (1 - kFaceSpared * face);

    constexpr double kSilver = 0.9;
    constexpr double kFlashStrength = 0.1;
    constexpr Tint kLostWhenDull{1, 0.95, 0.72};
    return gray(kSilver + kFlashStrength * sheet.flash) - kLostWhenDull * dull;
  }

  // The mirror as it is seen through the ink.
  HWY_INLINE Rgb printed_mirror(const Overprint& print, const Sheet& sheet, Rgb thrown,
                                Real face) const {
    constexpr Span kLit{0, 0.5};
    constexpr Span kColorByLight{0.35, 0.95};
    constexpr double kRulingsStrength = 0.03;
    const Rgb colors = thrown * mix(kColorByLight, smoothstep(kLit, sheet.sheen));
    const Rgb mirror = (metal(print, sheet, face) + colors) * (1 + kRulingsStrength * sheet.ruled);

    constexpr double kInkStrength = 0.98;
    constexpr Tint kDarkestInk{0.04, 0.045, 0.08};
    return saturate(mirror) * (print.filter * kInkStrength + kDarkestInk);
  }

  // Ink is never quite opaque, so the darkest parts still catch the light.
  static HWY_INLINE Rgb flare(const Overprint& print, const Sheet& sheet, Rgb thrown) {
    constexpr Span kBarePrint{0.5, 1.1};
    const Real caught = print.open * root(print.open) * (1 - smoothstep(kBarePrint, print.tone));

    constexpr Span kFlashByTone{0.42, 0.95};
    constexpr double kSheenStrength = 0.1;
    constexpr double kAmbient = 0.04;
    const Real strength = fused(sheet.flash, mix(kFlashByTone, root(print.tone)),
                                kSheenStrength * sheet.sheen + kAmbient);

    constexpr double kColorful = 1.6;
    constexpr double kWhite = 0.5;
    return saturate(thrown * kColorful + kWhite) * (strength * caught);
  }

  // White light, along the very middle of a band and on sharp creases.
  HWY_INLINE Real gleam(const Overprint& print, const Sheet& sheet, Real face) const {
    constexpr double kFaceSpared = 0.5;
    const Real highlight =
        square(square(square(square(sheet.flash)))) * print.open * (1 - kFaceSpared * face);

    constexpr double kCreaseStrength = 3;
    constexpr double kAmbient = 0.25;
    const Real creases = kCreaseStrength * sheet.crease * (kAmbient + sheet.sheen);

    constexpr Span kByTone{0.7, 1.5};
    return saturate(shine * (highlight + creases) * mix(kByTone, print.tone));
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    constexpr Span kInksByFace{0.6, 0.9};
    const Real face = fragment[kFace];
    // Not const: with these three const, g++ 12 makes the shader about 5% slower.
    Overprint print =
        overprint_at(fragment, calm_shadows, inks_for(rainbow) * mix(kInksByFace, face));
    Sheet sheet = sheet_at(fragment, print);
    if (fragment.shows_map()) {
      constexpr double kHueByHeight = 0.08;
      return fragment.mapped(
          film_surface(fragment, print, kHueByHeight * sheet.height, rainbow, shine, sheet.height));
    }
    Rgb thrown = thrown_color(fragment, print, sheet);

    Rgb color = printed_mirror(print, sheet, thrown, face);
    color = screen(color, flare(print, sheet, thrown));
    color = screen(color, gray(gleam(print, sheet, face)));

    constexpr double kGlitterShare = 0.4;
    const Real glittering = kGlitterShare * shine * print.open * square(sheet.flash);
    color = screen(color, glitter(fragment, glittering));

    constexpr double kStarShare = 0.6;
    constexpr double kFaceBarsStars = 5;
    const Real starry =
        kStarShare * shine * square(sheet.flash) * print.open * saturate(1 - kFaceBarsStars * face);
    return screen(color, gray(stars(fragment, starry)));
  }

  Point light;
  Real shine;
  Real rainbow;
  Real crinkle;
  Real calm_shadows;
  Real tilt;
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
