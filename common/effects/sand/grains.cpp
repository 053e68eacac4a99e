// A sand painting in low sunlight: loose grains of several minerals, heaped along the shapes and
// rippled by the wind in between.
#include "effects/sand/arguments.h"
#include "effects/sand/bed.h"
#include "effects/sand/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/grains.cpp"
#include <hwy/foreach_target.h>

#include "effects/sand/bed-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// The slope of a ripple along the wind: long on the windward side, short and steep on the other.
// `wave` is its phase as a complex number.
HWY_INLINE Real ripple_profile(Point wave) {
  // Ripples flatten out where they fork.
  constexpr double kForkSoftness = 0.008;
  const Real size = dot(wave, wave) + kForkSoftness;

  constexpr Span kInLee{-0.45, 1};
  constexpr double kSkew = 0.45;
  const Real lee = smoothstep(kInLee, wave.x / root(size) + kSkew * wave.x * wave.y / size);

  constexpr double kWindwardSlope = 0.36;
  constexpr double kCrestSlope = 0.35;
  constexpr double kMeanSlope = 0.08;
  const Real crest = kCrestSlope * smoothstep(0, 1, wave.y / root(size)) * (1 - lee);
  return kWindwardSlope - lee + crest - kMeanSlope;
}

// The first two harmonics of the height that has that slope, in periods.
HWY_INLINE Real ripple_height(Point wave) {
  constexpr double kForkSoftness = 0.05;
  const Real size = dot(wave, wave) + kForkSoftness;
  return -0.075 * wave.y / root(size) + 0.02 * (square(wave.x) - square(wave.y)) / size;
}

// `drift` is a pair of slow noises: one bends the ripples, and the other leaves calm patches.
HWY_INLINE Swell ripples_at(const Fragment& fragment, Point drift) {
  constexpr Axis kWind{0.42, 0.91};
  constexpr double kPeriod = 17;
  constexpr double kBendByDrift = 1.2;
  constexpr double kBendByMarks = 0.05;
  const Real phase = in_whole_turns(dot(fragment.at, kWind) * (1 / kPeriod), fragment.position(),
                                    kWind * (1 / kPeriod)) +
                     kBendByDrift * drift.x + kBendByMarks * fragment[kSwept];

  constexpr Span kWindy{-1, 0.3};
  constexpr double kFadeRate = 1.5 / kPeriod;
  constexpr double kRippleStrength = 1.9;
  const Point wave = turned_to(fragment.point(kRippleCosine), heading(phase));
  const Real windy = smoothstep(kWindy, drift.y);
  const Real shown = resolved(fragment.pixel * kFadeRate);
  return {ripple_height(wave) * windy * shown * (kRippleStrength * kPeriod),
          kWind * (ripple_profile(wave) * windy * shown * kRippleStrength)};
}

HWY_INLINE Folds dunes_at(const Fragment& fragment, Point drift) {
  constexpr Axis kCrests{0.95, 0.3};
  constexpr double kSpacing = 330;
  constexpr double kBend = 20;
  constexpr double kSoftness = 0.01;
  constexpr double kDuneStrength = 0.26;
  constexpr uint32_t kSalt = 3;
  return folds(fragment.position() + drift * kBend, kCrests, kSpacing, kSoftness, fragment.pixel,
               kSalt) *
         kDuneStrength;
}

// Dunes with sharp crests, and ripples across them.
struct Windblown {
  Swell ripples;
  Folds dunes;
};

HWY_INLINE Windblown windblown_at(const Fragment& fragment) {
  constexpr double kDriftLength = 100;
  constexpr uint32_t kSalt = 2;
  const Point drift = two_noises(fragment.position() * (1 / kDriftLength), kSalt);
  return {ripples_at(fragment, drift), dunes_at(fragment, drift)};
}

struct Grains {
  HWY_INLINE explicit Grains(const Settings& settings)
      : sand(rgb(settings[kSandColor])),
        light(heading(light_turns(settings, kLightAngle))),
        heaps(settings[kHeaps]),
        ripples(settings[kRipples]),
        dye(settings[kColor] ? 1 : 0),
        fill(settings[kFill]) {}

  // How much lighter the method made this grain. Mixing peaks, at 1, in the middle tones.
  HWY_INLINE Real scatter_of(const Fragment& fragment, const Grain& grain, Real tone) const {
    constexpr double kMixedByFill = 0.5;
    const Real mixed = mix(4 * tone * (1 - tone), 1, kMixedByFill * fill);
    return fragment.in_cell(kScatter, grain.cell) * grain.inside * mixed;
  }

  // Sands of several shades are mixed to make a tone, and the method says which grain is which.
  HWY_INLINE Real shade_of(const Grain& grain, Real tone, Real scatter) const {
    // A few light grains stray into the dark sand, and a few dark ones into the light.
    constexpr Span kLightStrays{0.96, 1};
    constexpr Span kDarkStrays{0.04, 0};
    constexpr double kLightStrayStrength = 0.6;
    constexpr double kDarkStrayStrength = 0.7;
    const Real luck = grain.random.first();
    const Real stray = kLightStrayStrength * smoothstep(kLightStrays, luck) * (1 - tone) -
                       kDarkStrayStrength * smoothstep(kDarkStrays, luck) * tone;

    constexpr double kScatterStrength = 0.2;
    constexpr double kSpeckleStrength = 0.26;
    const Real speckle = kSpeckleStrength * (grain.random.third() - 0.5);
    const Real apart = kScatterStrength * scatter + (stray * fill + speckle) * grain.inside;

    constexpr double kContrast = 0.6;
    constexpr Span kShadeByTone{0.04, 0.98};
    constexpr Span kApartByShape{0.65, 1};
    return saturate(mix(kShadeByTone, mix(tone, eased(tone), kContrast)) +
                    apart * mix(kApartByShape, grain.shaped));
  }

  // From a dark mineral, through the sand's own colour, to shell.
  HWY_INLINE Rgb natural_sand(Real shade) const {
    constexpr double kColorInDark = 0.16;
    constexpr double kDarkest = 0.05;
    constexpr Tint kShell{1, 0.99, 0.94};
    constexpr double kShellInLight = 0.72;
    return ramp(sand * sand * kColorInDark + kDarkest, sand, mix(sand, kShell, kShellInLight),
                shade);
  }

  // A grain's colour, before it is lit.
  HWY_INLINE Rgb mineral(const Fragment& fragment, const Grain& grain, Real shade) const {
    constexpr double kRichness = 1.3;
    constexpr double kToe = 0.2;
    const Rgb hue =
        chroma(fragment.photo) * chroma_gain(kRichness, luma(fragment.photo), shade, kToe);

    // Undyed sand comes in reds and grays, but not in green.
    constexpr double kEarthStrength = 0.2;
    constexpr double kEarthGreen = 0.3;
    constexpr double kEarthBlue = 0.5;
    const Rgb earth{max(hue.r, 0), kEarthGreen * min(hue.g, 0), kEarthBlue * hue.b};
    const Rgb undyed = natural_sand(shade) + earth * kEarthStrength;

    constexpr Tint kRust{0.08, 0, -0.08};
    constexpr double kRustInDark = 0.2;
    const Rgb rust = kRust * ((grain.random.second() - 0.5) * grain.inside * (shade + kRustInDark));

    constexpr double kDyeStrength = 0.85;
    return mix(undyed, saturate(hue + shade), dye * kDyeStrength) + rust;
  }

  // Grains of one sand still differ a little, as the method scattered them.
  static HWY_INLINE Rgb of_palette(const Fragment& fragment, const Grain& grain, Real tone,
                                   Real scatter) {
    constexpr double kToe = 0.2;
    constexpr double kScatterStrength = 0.14;
    const Rgb wanted =
        chroma(fragment.photo) * chroma_gain(1, luma(fragment.photo), tone, kToe) + tone;
    return sand_for(fragment, grain, wanted) * (1 + kScatterStrength * scatter);
  }

  // The dark sand was poured last, and the wind has had less time with it.
  HWY_INLINE Real blown_at(const Fragment& fragment, Real tone) const {
    constexpr Span kLightSand{0.15, 0.5};
    constexpr Span kWindByLightness{0.55, 1};
    const Real open = fragment[kOpen];
    return ripples * open * open * mix(kWindByLightness, smoothstep(kLightSand, tone));
  }

  // Heaps and dunes are as high everywhere, or each outline would have a step.
  HWY_INLINE Real bed_height(const Fragment& fragment, const Windblown& wind) const {
    constexpr double kDuneShare = 0.45;
    constexpr double kUsualHeap = 18;
    constexpr double kMarksHeight = 1;
    return heaps *
               (fragment[kHeap] - kUsualHeap + kMarksHeight * fragment[kSwept] * fragment[kOpen]) +
           wind.ripples.height * blown_at(fragment, fragment[kTone]) -
           kDuneShare * ripples * wind.dunes.height;
  }

  // From -1 to 1: how far the bed faces the sun.
  HWY_INLINE Real facing_of(const Fragment& fragment, const Windblown& wind, Real tone,
                            Real scatter) const {
    constexpr Span kHeapsByOpen{0.55, 1.75};
    const Real open = fragment[kOpen];
    const Point slope = fragment.point(kHeapX) * (heaps * mix(kHeapsByOpen, open)) +
                        (wind.ripples.slope - wind.dunes.slope) * blown_at(fragment, tone);

    constexpr double kMarksStrength = 0.25;
    constexpr double kRoughness = 0.3;
    const Real marks = kMarksStrength * heaps * fragment[kSwept] * open;
    const Real rough = kRoughness * scatter * length(slope);
    return soft_limit(marks - dot(slope, light) + rough);
  }

  // A factor for the colour. Light that reaches a shadow has bounced off sand, and has its colour.
  static HWY_INLINE Rgb shadows(const Fragment& fragment, const Grain& grain, Real facing, Rgb sand,
                                Point light) {
    constexpr double kSlopeShadow = 0.5;
    constexpr double kShadowStrength = 1.45;
    constexpr double kBounced = 0.75;
    const Real lit = kSlopeShadow * min(facing, 0) +
                     grain_light(grain, fragment.position(), fragment.pixel, light);
    return gray(1) + (gray(kShadowStrength) - sand * kBounced) * lit;
  }

  static HWY_INLINE Rgb sunlight(Real facing, Real tone, Rgb sand) {
    constexpr double kWhiteness = 0.5;
    constexpr Span kSunByTone{0.22, 0.7};
    return mix(sand, gray(1), kWhiteness) * (max(facing, 0) * mix(kSunByTone, tone));
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    constexpr double kMarksInTone = 0.05;
    const Grain grain = grain_at(fragment);
    const Real tone =
        saturate(poured_tone(fragment, grain) + kMarksInTone * fragment[kSwept] * fragment[kOpen]);
    const Real scatter = scatter_of(fragment, grain, tone);
    const Windblown wind = windblown_at(fragment);
    const Rgb own = fragment.has_palette()
                        ? of_palette(fragment, grain, tone, scatter)
                        : mineral(fragment, grain, shade_of(grain, tone, scatter));
    if (fragment.shows_map())
      return fragment.mapped(sand_surface(grain, own, bed_height(fragment, wind),
                                          grains_along_pixel(fragment.row.scale)));
    const Real facing = facing_of(fragment, wind, tone, scatter);
    const Rgb around = fragment.has_palette() ? own : sand;
    return screen(own * shadows(fragment, grain, facing, around, light),
                  sunlight(facing, tone, around));
  }

  Rgb sand;
  Point light;
  Real heaps;
  Real ripples;
  Real dye;
  Real fill;
};

void draw_grains(const OverlayRow& row, const Settings& settings) { shade(row, Grains(settings)); }

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::sand {

HWY_EXPORT(draw_grains);

const Finish& grains() {
  static const Finish declaration = in_sands(
      on_bed({"grains", N_("Sand painting")}, {&kSandColor, &kLightAngle, &kHeaps, &kRipples},
             [](const OverlayRow& row, const Settings& settings) {
               HWY_DYNAMIC_DISPATCH(draw_grains)(row, settings);
             }));
  return declaration;
}

}  // namespace veneer::sand
#endif
