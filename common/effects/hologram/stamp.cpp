// Stamped foil: a cushion with a narrow bevel, which mirrors a room with bright and dark bands.
#include "effects/hologram/arguments.h"
#include "effects/hologram/die.h"
#include "effects/hologram/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/stamp.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/film-inl.h"
#include "effects/hologram/sparkle-inl.h"
#include "engine/shaped-inl.h"
#include "shading/light-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// The foil's surface at a pixel.
struct Pressing {
  Point tilt;
  // From 1 on the bevel to 0 on the cushion.
  Real bevel;
  // From 1 in the hairline that the die cuts round it, to 0.
  Real cut;
};

HWY_INLINE Pressing pressing_at(const Fragment& fragment, const Form& form) {
  constexpr double kBevelForRootOfGauge = 0.62;
  constexpr double kBevelSoftness = 0.35;
  constexpr Span kRoomForBevel{2, 7};
  const Real width = kBevelForRootOfGauge * root(form.gauge);
  const Real bevel = coverage(width - form.depth, fused(width, kBevelSoftness, fragment.pixel)) *
                     smoothstep(kRoomForBevel, form.gauge * fragment.row.scale);

  constexpr double kCushionLean = 0.62;
  constexpr double kBevelLean = 0.82;
  constexpr double kCutForBevel = 0.34;
  const Point tilt = form.tilt * (kCushionLean * (1 - bevel)) - form.rise * (kBevelLean * bevel);
  return {tilt * form.relief, bevel, coverage(kCutForBevel * width - form.depth, fragment.pixel)};
}

// The room, from 0 to 1 by the way that the mirror looks. Each band of light ends in a sharp edge,
// with a fainter one beside it.
HWY_INLINE Real room_at(Real view, Real pixel) {
  constexpr double kEdge = 0.018;
  constexpr double kFaintBand = 0.14;
  constexpr double kFaintRate = 3;
  const Real within = fraction(view);
  const Real edge = min(pixel + kEdge, 0.5);
  const Real band = min(within / (1 - edge), (1 - within) / edge);
  return mix(0.5, band + kFaintBand * sine(kFaintRate * view) * resolved(kFaintRate * pixel),
             resolved(pixel));
}

// The white parts of a design must stay its lightest.
HWY_INLINE Real whiteness(const Form& form) {
  return square(min(min(form.color.r, form.color.g), form.color.b)) * (1 - form.blank);
}

struct Stamp {
  // How far tilting the foil slides its bands of light, in turns.
  static constexpr double kSlide = 0.3;

  HWY_INLINE explicit Stamp(const Settings& settings)
      : light(heading(light_turns(settings, kLightAngle))),
        across_bands(heading(settings[kLightAngle] / 360)),
        slide(kSlide * settings.tilt()),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        foil(rgb(settings[kFoilColor])) {}

  // A mirror cannot be black: that becomes gunmetal.
  HWY_INLINE Rgb metal_of(const Form& form) const {
    constexpr Span kBrightness{0.3, 1};
    constexpr Span kOwnBrightness{0, 0.85};
    constexpr double kToe = 0.06;
    const Rgb own = form.color + kToe;
    const Real most = max(max(own.r, own.g), own.b);
    const Real brightness = mix(kBrightness, smoothstep(kOwnBrightness, most));
    return mix(own * (brightness / most), foil, form.blank);
  }

  // From 0 to 1. The side that faces the lamp is the brighter, whatever it mirrors.
  HWY_INLINE Real brightness(const Fragment& fragment, const Form& form, const Pressing& pressing,
                             Real sweep, Real grain) const {
    constexpr double kViewTowards = 1.05;
    constexpr double kViewSideways = 0.42;
    constexpr double kViewFilm = 0.22;
    constexpr double kViewSweep = 0.14;
    constexpr double kViewGrain = 0.014;
    constexpr double kLevelView = 0.86;
    const Real towards = dot(pressing.tilt, light);
    const Real view =
        kLevelView - kViewTowards * towards + kViewSideways * cross(pressing.tilt, light) +
        kViewFilm * fragment[kDieThickness] + kViewSweep * sine(sweep) + kViewGrain * grain;
    const Real room = room_at(view, fragment.pixel / form.gauge);

    constexpr Span kMirrored{0.15, 0.98};
    constexpr double kLampSide = 0.22;
    constexpr Linear kOnBevel{.base = 0.5, .gain = 0.55};
    constexpr double kCutShade = 0.62;
    const Real lit =
        mix(mix(kMirrored, room) + kLampSide * towards, linear(kOnBevel, towards), pressing.bevel) *
        (1 - kCutShade * pressing.cut);

    // A hairline has no room for bands, and only brightens and dims along the word.
    constexpr Linear kOnHairline{.base = 0.42, .gain = 0.1};
    constexpr double kGrainShade = 0.04;
    constexpr double kWhiteLift = 0.5;
    return saturate(mix(linear(kOnHairline, sine(2 * sweep)), lit, form.roomy(fragment.pixel)) +
                    kGrainShade * grain + kWhiteLift * whiteness(form) * (1 - lit));
  }

  // Flat foil mirrors broad lights, and the paper's tooth shows through it. Their mean does not
  // depend on a stroke's width, so small and large letters match.
  HWY_INLINE Real flat_brightness(const Fragment& fragment, const Form& form, Real sweep,
                                  Real grain) const {
    constexpr Span kLevelByBlank{0.72, 0.58};
    constexpr double kBandStrength = 0.09;
    constexpr double kBandsByFilm = 0.04;
    const Real turns = 1.5 * sweep;
    const Real bands = kBandStrength * sine(turns + kBandsByFilm * fragment[kDieThickness]);

    // Bright streaks cross a bold stroke. On a thin one they would wash out whole letters.
    constexpr Span kBold{2.5, 7};
    constexpr Span kStreakByBoldness{0.05, 0.4};
    constexpr double kStreakRate = 2.3;
    constexpr double kMeanStreak = 0.27;
    const Real streak = square(square(0.5 + 0.5 * sine(kStreakRate * turns))) - kMeanStreak;
    const Real sheen = bands + streak * mix(kStreakByBoldness, smoothstep(kBold, form.gauge));

    constexpr double kToothRate = 0.75;
    constexpr double kToothStrength = 0.03;
    constexpr double kGrainStrength = 0.025;
    constexpr uint32_t kSalt = 28;
    const Real tooth = swell(fragment.at * (0.5 * kToothRate), kSalt).height *
                       resolved(0.4 * kToothRate * fragment.pixel);

    // The die bites into the paper, and leaves a narrow wall.
    constexpr double kWall = 1.6;
    constexpr double kWallLight = 2.6;
    const Real wall =
        saturate(1.3 - form.depth / (min(kWall, 0.25 * form.gauge) + fragment.pixel)) *
        form.roomy(fragment.pixel);
    return saturate(mix(kLevelByBlank, form.blank) + sheen + kToothStrength * tooth +
                    kGrainStrength * grain -
                    kWallLight * wall * clamp(form.relief, -0.15, 0.15) * dot(form.rise, light));
  }

  // The film's colours are richest in the lighter tones. A coloured foil only shimmers.
  HWY_INLINE Rgb film_colors(const Fragment& fragment, Point tilt, Rgb metal, Real sweep,
                             Real bright, Real white) const {
    constexpr double kHueSweep = 2.2;
    constexpr double kHueTilt = 0.42;
    constexpr double kHueFilm = 0.8;
    constexpr double kRainbowStrength = 3.4;
    constexpr double kColorCalms = 0.85;
    constexpr double kWhiteCalms = 0.55;
    constexpr double kPalest = 1.1;
    const Real hue = kHueSweep * sweep + kHueTilt * (dot(tilt, light) + cross(tilt, light)) +
                     kHueFilm * fragment[kDieThickness];
    const Real play = kRainbowStrength * rainbow * square(luma(metal)) *
                      (1 - kColorCalms * colorfulness(metal)) * (1 - kWhiteCalms * white);
    const Rgb thrown = iridescence(hue, 0) * (play * square(bright) * (kPalest - bright));

    // A dim yellow would be olive, so it turns to violet.
    constexpr Span kDim{0.8, 0.45};
    constexpr Tint kYellowToViolet{-0.1, -0.5, 1.1};
    const Real yellow = max(min(thrown.r, thrown.g) - thrown.b, 0);
    return thrown + kYellowToViolet * (yellow * smoothstep(kDim, bright));
  }

  HWY_INLINE Real gleam(const Pressing& pressing) const {
    constexpr double kLean = 0.45;
    constexpr double kWidth = 0.11;
    constexpr double kBevelLean = 0.8;
    constexpr double kBevelWidth = 0.3;
    constexpr double kGleamStrength = 1.5;
    return kGleamStrength * shine * (1 - pressing.cut) *
           (highlight(pressing.tilt, light, kLean, kWidth) +
            highlight(pressing.tilt, light, kBevelLean, kBevelWidth));
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Form& form) const {
    constexpr Linear kSweepLength{.base = 200, .gain = 20};
    constexpr Axis kGrainAxis{0.6, 0.8};
    constexpr double kHeightShare = 0.62;
    if (fragment.shows_map())
      return {fragment.mapped(
          {metal_of(form), kHeightShare * form.relief * form.height, foil_roughness(shine)})};

    constexpr Span kFlat{0.6, 0.2};
    const Real flat = smoothstep(kFlat, abs(form.relief));
    const Pressing pressing = pressing_at(fragment, form);
    const Real sweep = dot(fragment.at, across_bands) /
                           linear(kSweepLength, mix(form.gauge, form.usual_gauge, flat)) +
                       slide;
    const Real grain = rulings(fragment, kGrainAxis);
    Real bright = brightness(fragment, form, pressing, sweep, grain);
    if (any(flat > 0)) bright = mix(bright, flat_brightness(fragment, form, sweep, grain), flat);

    // Light that has been mirrored twice has the metal's colour twice over.
    constexpr double kDeepShade = 0.07;
    constexpr double kMiddleShade = 0.68;
    constexpr double kMiddleDepth = 0.4;
    constexpr Span kPaleLight{0.75, 0.4};
    const Rgb metal = metal_of(form);
    // Flat foil mirrors no dark room, and its lights must not fade into pale paper.
    constexpr double kFlatMiddleShade = 0.73;
    constexpr Span kFlatPalingByBlank{0.85, 0.4};
    const Rgb mirror = ramp(
        metal * metal * kDeepShade,
        mix(metal, metal * metal, kMiddleDepth) * mix(kMiddleShade, kFlatMiddleShade, flat),
        mix(metal, gray(1),
            mix(kPaleLight, 1 - luma(metal)) * (1 - mix(kFlatPalingByBlank, form.blank) * flat)),
        bright);

    constexpr double kGlitterShare = 0.3;
    const Real roomy = form.roomy(fragment.pixel);
    const Rgb color = screen(saturate(mirror + film_colors(fragment, pressing.tilt, metal, sweep,
                                                           bright, whiteness(form))),
                             gray(saturate(gleam(pressing) * roomy)));
    return {screen(color, glitter(fragment, kGlitterShare * shine * rainbow * bright * roomy))};
  }

  Point light;
  Point across_bands;
  Real slide;
  Real shine;
  Real rainbow;
  Rgb foil;
};

void draw_stamp(const OverlayRow& row, const Settings& settings) {
  shade_shape(row, settings, Stamp(settings));
}

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::hologram {

HWY_EXPORT(draw_stamp);

const Finish& stamp() {
  static const Finish declaration =
      on_die({"stamp", N_("Stamped foil")}, {&kLightAngle, &kShine, &kRainbow, &kFoilColor},
             [](const OverlayRow& row, const Settings& settings) {
               HWY_DYNAMIC_DISPATCH(draw_stamp)(row, settings);
             });
  return declaration;
}

}  // namespace veneer::hologram
#endif
