// Sand on lit glass, as in a sand animation: the thicker it lies, the less light comes through, and
// the redder that is.
#include "effects/sand/arguments.h"
#include "effects/sand/bed.h"
#include "effects/sand/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/lightbox.cpp"
#include <hwy/foreach_target.h>

#include "effects/sand/bed-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// A finger clears a furrow and leaves the sand in ridges beside it.
HWY_INLINE Real finger_mark(Real mark) {
  constexpr Span kCleared{0.3, 0.55};
  constexpr double kRidgeAt = 0.2;
  constexpr Span kOnRidge{0.3, 0};
  constexpr double kRidgeStrength = 0.9;
  constexpr double kSmearStrength = 0.3;
  const Real ridge = kRidgeStrength * smoothstep(kOnRidge, abs(mark - kRidgeAt));
  return smoothstep(kCleared, mark) - ridge + kSmearStrength * mark;
}

// Sand that is thrown falls in clouds, of three sizes.
HWY_INLINE Real clouds(const Fragment& fragment) {
  constexpr double kBroadStrength = 0.1;
  const Real broad = kBroadStrength * fragment[kRippleCosine];

  constexpr double kMiddleStrength = 0.05;
  constexpr Axis kMiddleAxis{0.8, 0.6};
  constexpr double kMiddleRate = 0.2;
  constexpr uint32_t kMiddleSalt = 3;
  const Real middle = kMiddleStrength *
                      noise(turned_to(fragment.position(), kMiddleAxis) * kMiddleRate, kMiddleSalt);

  constexpr double kFineStrength = 0.05;
  constexpr double kFineRate = 0.45;
  constexpr double kFadeRate = 0.25;
  constexpr uint32_t kFineSalt = 4;
  const Real fine = kFineStrength * noise(fragment.position() * kFineRate, kFineSalt) *
                    resolved(kFadeRate * fragment.pixel);
  return broad + middle + fine;
}

// Light leaks between the grains, most where they lie about one deep.
HWY_INLINE Real leaks(const Grain& grain, Real lying) {
  constexpr Span kBetweenGrains{0.15, 0.6};
  constexpr double kMeanGaps = 0.22;
  const Real gaps =
      mix(kMeanGaps, smoothstep(kBetweenGrains, dot(grain.offset, grain.offset)), grain.shaped);

  constexpr double kLeakStrength = 0.3;
  constexpr double kNoneAbove = 1.05;
  constexpr double kInThickSand = 0.2;
  return kLeakStrength * gaps * (kNoneAbove - lying) * (lying + kInThickSand);
}

// The colour of white light of which `through` has passed the sand. Red passes best.
HWY_INLINE Rgb amber(Real through) {
  constexpr Tint kInThickSand{1.7, 0.72, 0.5};
  constexpr Tint kChangeToBare{-0.7, 0.28, 0.5};
  const Rgb passed =
      Rgb{through, through, square(through)} * (kInThickSand + kChangeToBare * through);

  constexpr double kLampShare = 0.97;
  constexpr double kAmbient = 0.03;
  return passed * kLampShare + kAmbient;
}

struct Lightbox {
  HWY_INLINE explicit Lightbox(const Settings& settings)
      : lamp(rgb(settings[kLampColor])),
        strokes(settings[kStrokes]),
        heaps(settings[kHeaps]),
        dye(settings[kColor] ? 1 : 0),
        fill(settings[kFill]) {}

  // From 0 under thick sand to 1 on bare glass, before single grains are told apart.
  HWY_INLINE Real clearness(const Fragment& fragment, Real tone) const {
    constexpr double kContrast = 0.5;
    constexpr Span kClearByTone{0.14, 0.92};
    const Real poured = mix(kClearByTone, mix(tone, eased(tone), kContrast));

    constexpr double kFurrowStrength = 0.34;
    constexpr Span kFurrowByTone{0.8, 1};
    constexpr Span kHandworkByOpen{0.2, 1};
    const Real furrows =
        kFurrowStrength * strokes * finger_mark(fragment[kSwept]) * mix(kFurrowByTone, tone);
    const Real handwork = (furrows + clouds(fragment)) * mix(kHandworkByOpen, fragment[kOpen]);

    constexpr double kBankStrength = 0.3;
    constexpr double kNoBanksAtTone = 1.1;
    const Real banks = kBankStrength * heaps * soft_limit(length(fragment.point(kHeapX))) *
                       (kNoBanksAtTone - tone);
    return saturate(poured + handwork - banks);
  }

  // Where the glass is nearly bare, single grains lie on it. The share of a pixel under one.
  HWY_INLINE Real lone_grain(const Fragment& fragment, const Grain& grain, Real clear) const {
    constexpr Linear kSizeByChance{.base = 0.18, .gain = 0.4};
    constexpr double kRaggedness = 0.4;
    constexpr double kRaggedRate = 3.1;
    constexpr uint32_t kSalt = 5;
    const Real size = linear(kSizeByChance, square(grain.random.second())) *
                      (1 + kRaggedness * noise(fragment.position() * kRaggedRate, kSalt));

    constexpr double kChanceByFill = 0.05;
    constexpr double kChanceBySand = 2;
    constexpr double kMeanCover = 0.28;
    const Real chance = fused(fill, kChanceByFill, kChanceBySand * (1 - clear));
    const Real cover =
        mix(kMeanCover, coverage(size - length(grain.offset), grain.pixel), grain.shaped);
    return pick(grain.random.first() < chance, 1, 0) * cover * grain.inside;
  }

  // The share of the light that comes through.
  HWY_INLINE Real light_through(const Fragment& fragment, const Grain& grain, Real clear) const {
    constexpr double kScatterStrength = 0.2;
    const Real scatter = fragment.in_cell(kScatter, grain.cell) * grain.inside;
    const Real lying = saturate(clear + kScatterStrength * scatter * (1 - square(clear)));

    constexpr double kExposure = 1.08;
    constexpr Linear kOpacityByChance{.base = 0.2, .gain = 0.4};
    const Real blocked =
        linear(kOpacityByChance, grain.random.third()) * lone_grain(fragment, grain, clear);
    return saturate(lying * (kExposure - blocked) + leaks(grain, lying));
  }

  // The lamp is under the middle of the glass, and burns out to white where that is bare.
  HWY_INLINE Rgb glow(const Fragment& fragment, Real through) const {
    constexpr double kBurnOut = 0.7;
    constexpr double kFallOffRate = 1.7;
    constexpr double kCornerLight = 0.88;
    const Point off_centre = fragment.from_centre();
    const Rgb middle = mix(lamp, gray(1), kBurnOut * square(square(through)));
    return mix(middle, lamp * lamp * kCornerLight,
               saturate(kFallOffRate * dot(off_centre, off_centre)));
  }

  HWY_INLINE Rgb stain(Rgb photo, Real through) const {
    constexpr double kInThickSand = 0.3;
    return chroma(photo) * (dye * (through + kInThickSand));
  }

  // It lies as thick as it is dark, on smooth glass.
  HWY_INLINE Surface surface(const Fragment& fragment, const Grain& grain, Real through) const {
    constexpr double kThickest = 8;
    constexpr double kGlass = 0.1;
    constexpr Span kCoversGlass{0.95, 0.6};
    const Real thickness = kThickest * (1 - clearness(fragment, fragment[kTone]));
    const Surface sand = sand_surface(grain, amber(through) * lamp + stain(fragment.photo, through),
                                      thickness, grains_along_pixel(fragment.row.scale));
    const Real covered = smoothstep(kCoversGlass, through);
    return {sand.color, mix(thickness, sand.height, covered), mix(kGlass, sand.roughness, covered)};
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    const Grain grain = grain_at(fragment);
    const Real through =
        light_through(fragment, grain, clearness(fragment, poured_tone(fragment, grain)));
    if (fragment.shows_map()) return fragment.mapped(surface(fragment, grain, through));
    return amber(through) * glow(fragment, through) + stain(fragment.photo, through);
  }

  Rgb lamp;
  Real strokes;
  Real heaps;
  Real dye;
  Real fill;
};

void draw_lightbox(const OverlayRow& row, const Settings& settings) {
  shade(row, Lightbox(settings));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::sand {

HWY_EXPORT(draw_lightbox);

const Finish& lightbox() {
  static const Finish declaration = [] {
    Finish finish =
        on_bed({"lightbox", N_("Sand on a lightbox")}, {&kLampColor, &kStrokes, &kHeaps},
               [](const OverlayRow& row, const Settings& settings) {
                 HWY_DYNAMIC_DISPATCH(draw_lightbox)(row, settings);
               });
    finish.gives.light = false;
    return finish;
  }();
  return declaration;
}

}  // namespace veneer::sand
#endif
