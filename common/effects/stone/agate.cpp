// A polished slice of agate: clear and milky bands in the picture's colours, fine lines within
// them, and quartz where the bands stopped growing.
#include "effects/stone/arguments.h"
#include "effects/stone/finishes.h"
#include "effects/stone/strata.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stone/agate.cpp"
#include <hwy/foreach_target.h>

#include "effects/stone/bands-inl.h"
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stone::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// Rings on a face would look like sores, so there the bands flow across it, bent by its shading.
HWY_INLINE Banding banding_of(const Fragment& fragment, Point drift, Real rate, Real steep) {
  constexpr Span kOnFace{0.4, 0.65};
  constexpr double kSteepOnFace = 1.4;
  const Banding grown = banding_at(fragment[kDepth] * rate, steep * rate * fragment.pixel);
  const Real share = smoothstep(kOnFace, fragment[kFace]);
  if (!any(share > 0)) return grown;
  const Real depth = dot(fragment.round_tile(fragment.at + drift), {kFaceBands.x, kFaceBands.y}) +
                     kFaceShading * fragment[kShading];
  const Banding flowing = banding_at(depth * rate, kSteepOnFace * rate * fragment.pixel);
  return {mix_bands(grown.broad, {0, 0, 0}, share), mix_bands(grown.middle, flowing.middle, share),
          mix_bands(grown.fine, flowing.fine, share)};
}

// The picture as the stone shows it.
struct Motif {
  Real detail;
  Real face;
  Real tone;
  // The photo's chroma, made as rich as a stone's.
  Rgb tint;
  // How freely the bands may play here: least on faces and fine detail.
  Real open;
};

HWY_INLINE Motif motif_at(const Fragment& fragment) {
  // The photo's own texture would blur the bands, so it is kept only where it draws something.
  constexpr Span kDetailed{0.3, 1};
  constexpr Span kTextureByFace{0.8, 1};
  const Real detail = fragment[kDetail];
  const Real face = fragment[kFace];
  const Rgb photo = mix(fragment.color(kRed), fragment.photo,
                        smoothstep(kDetailed, detail) * mix(kTextureByFace, face));

  constexpr double kToneMapped = 0.65;
  const Real level = luma(photo);
  const Real tone =
      mix(level, saturate(fused(level, fragment[kToneGain], fragment[kToneOffset])), kToneMapped);

  constexpr double kRichnessOfGray = 1.5;
  constexpr double kLessIfColorful = 0.9;
  constexpr double kRichnessOfFace = 1.05;
  constexpr double kToe = 0.3;
  const Real richness =
      mix(kRichnessOfGray - kLessIfColorful * colorfulness(photo), kRichnessOfFace, face);
  const Rgb tint = chroma(photo) * chroma_gain(richness, level, tone, kToe);

  constexpr Span kDetailClosesByFace{0.2, 0.6};
  constexpr double kFaceCloses = 0.3;
  const Real open = (1 - mix(kDetailClosesByFace, face) * detail) * (1 - kFaceCloses * face);
  return {detail, face, tone, tint, open};
}

// How much lighter or darker the bands make the stone.
HWY_INLINE Real band_shade(const Motif& motif, const Banding& bands) {
  constexpr double kBroadStrength = 0.4;
  constexpr double kMiddleStrength = 0.55;
  constexpr double kFineStrength = 0.45;
  return (kBroadStrength * bands.broad.shade + kMiddleStrength * bands.middle.shade +
          kFineStrength * bands.fine.shade) *
         motif.open;
}

// The lightness of the clear stone. Where the bands play, the tones leave them room at both ends.
HWY_INLINE Real body_of(const Motif& motif, Real shade) {
  constexpr double kDarkest = 0.11;
  constexpr Span kLightestByClosed{0.76, 1.08};
  constexpr Span kShadeByTone{0.2, 0.36};
  const Real ground =
      mix(kDarkest * motif.open, mix(kLightestByClosed, 1 - motif.open), motif.tone);
  return saturate(ground + shade * mix(kShadeByTone, motif.tone));
}

// Clear bands are deep in colour, and each leans to a neighbouring hue.
HWY_INLINE Rgb band_tint(const Motif& motif, const Banding& bands, Rgb base, Real shade) {
  constexpr double kLeanStrength = 0.15;
  constexpr double kMiddleLean = 0.4;
  constexpr double kBroadLean = 0.5;
  const Real lean = kLeanStrength *
                    (kMiddleLean * bands.middle.hue + kBroadLean * bands.broad.hue) * motif.open *
                    (1 - motif.face);
  const Rgb neighbour = chroma(Rgb{base.g - base.b, base.b - base.r, base.r - base.g});

  constexpr double kDeepening = 0.4;
  return base * (1 - kDeepening * shade) + neighbour * lean;
}

// How white and opaque the stone is.
HWY_INLINE Real milk(const Motif& motif, const Banding& bands, Real steep) {
  constexpr double kMilkStrength = 0.85;
  constexpr double kFineMilkStrength = 0.25;
  const Real in_bands =
      saturate(kMilkStrength * bands.middle.milk + kFineMilkStrength * bands.fine.milk);

  // Where the bands lie flat, on a hill or in a pit, a white one would be a staring eye.
  constexpr Span kSloping{0.1, 0.7};
  constexpr double kSlopeOfFace = 3;
  constexpr Span kMilkBySlope{0.3, 1};
  const Real sloping = smoothstep(kSloping, steep + kSlopeOfFace * motif.face);

  constexpr double kFaceSpared = 0.55;
  return in_bands * motif.open * motif.open * (1 - kFaceSpared * motif.face) *
         mix(kMilkBySlope, sloping);
}

// In the shadows milk is dim and takes the stone's colour, so that the picture keeps its tones.
HWY_INLINE Rgb milk_color(Rgb tint, Real tone) {
  constexpr Tint kCream{1, 0.97, 0.9};
  constexpr Span kCreamByTone{0.2, 1.08};
  constexpr Span kTintByTone{1.4, 0.1};
  return kCream * mix(kCreamByTone, root(tone)) + tint * mix(kTintByTone, root(tone));
}

// The mirror image of a window, across the whole slice.
HWY_INLINE Real window(const Fragment& fragment, Real tilt) {
  constexpr Axis kAcross{0.8, 0.6};
  constexpr double kPeriod = 900;
  constexpr double kPhase = 0.87;
  constexpr Span kSharpSide{0, 0.012};
  constexpr Span kSoftSide{0.24, 0};
  constexpr double kSlide = 0.3;
  const Real turns = in_whole_turns(dot(fragment.at, kAcross) * (1 / kPeriod), fragment.position(),
                                    kAcross * (1 / kPeriod));
  const Real across = fraction(turns + kPhase + kSlide * tilt);
  return smoothstep(kSharpSide, across) * square(smoothstep(kSoftSide, across));
}

// The colour of quartz, `hollow` pattern pixels in from its edge.
HWY_INLINE Rgb quartz(const Fragment& fragment, Point drift, Real hollow, Rgb tint, Real tone) {
  const NearestSites sites = crystals_at(fragment.position() + drift);
  if (fragment.shows_map()) {
    constexpr Span kIntoHollow{0, 10};
    return fragment.mapped(quartz_surface(sites, fragment.pixel, tint + mix(0.3, 0.9, tone),
                                          kQuartzDepth * smoothstep(kIntoHollow, hollow)));
  }
  const Real gleam = quartz_gleam(sites, fragment.pixel);

  // The crystals lie in the shadow of the rim, and are pale where they gleam.
  constexpr Span kNearRim{30, 4};
  constexpr double kRimShadow = 0.25;
  constexpr Span kBodyByTone{0.12, 0.78};
  constexpr Span kGleamByTone{0.4, 0.7};
  constexpr double kGleamPales = 1.2;
  const Real body = mix(kBodyByTone, tone) * (1 - kRimShadow * smoothstep(kNearRim, hollow));
  const Rgb clear = tint * (1 - kGleamPales * gleam) + (body + gleam * mix(kGleamByTone, tone));

  constexpr Span kOnRim{5, 0};
  constexpr double kRimJags = 8;
  constexpr double kRimTint = 0.4;
  constexpr Span kRimByTone{0.4, 1};
  const Rgb rim = tint * kRimTint + mix(kRimByTone, tone);
  return mix(clear, rim, smoothstep(kOnRim, hollow + kRimJags * gleam));
}

struct Agate {
  HWY_INLINE Agate(const Settings& settings, const StrataFacts& facts)
      : drift{facts.drift.x, facts.drift.y},
        rate(settings[kLayers] / kLayersDepth),
        stone(rgb(settings[kStoneColor])),
        polish(settings[kPolish]),
        crystals(settings[kCrystals]),
        photo_colors(settings[kPhotoColors]),
        tilt(settings.tilt()) {}

  // The stone's own colour at a lightness, without that. It is richest below the middle.
  HWY_INLINE Rgb stone_tint(Real body) const {
    constexpr double kStrength = 2.6;
    constexpr double kInDarks = 1.1;
    constexpr double kLessInLights = 0.4;
    return chroma(stone) *
           (kStrength * root(body) * (1 - body) * (kInDarks - kLessInLights * body));
  }

  // The photo's colours are all there before their control is at its end.
  HWY_INLINE Real photo_share() const {
    constexpr double kPace = 1.25;
    return saturate(photo_colors * kPace);
  }

  // The stone's own colour comes in band by band where the photo has none, away from its outlines.
  HWY_INLINE Rgb base_tint(const Fragment& fragment, const Motif& motif, const Banding& bands,
                           Real body) const {
    constexpr Span kAwayFromWalls{0, 16};
    constexpr double kMiddleReach = 8;
    constexpr double kBroadReach = 6;
    const Real away = smoothstep(kAwayFromWalls, fragment[kRoom] + kMiddleReach * bands.middle.hue +
                                                     kBroadReach * bands.broad.hue);

    constexpr double kDetailSpared = 0.5;
    constexpr Span kOutOfShadow{0.1, 0.45};
    constexpr Span kBareByLight{0.45, 1};
    const Real is_bare = (1 - max(fragment[kColored], motif.face)) *
                         (1 - kDetailSpared * motif.detail) *
                         mix(kBareByLight, smoothstep(kOutOfShadow, motif.tone)) * away;

    // The last of the control's way keeps even the photo's grays.
    constexpr Span kFillsGrays{1, 0.8};
    const Real kept = photo_share() * (1 - is_bare * smoothstep(kFillsGrays, photo_colors));
    return mix(stone_tint(body), motif.tint, kept);
  }

  // Fibres across the bands catch the light. A factor near 1.
  HWY_INLINE Real silk(Point slope, Real steep, Real face) const {
    constexpr double kSilkStrength = 0.16;
    constexpr double kFaceSpared = 1.6;
    constexpr Axis kToLight{-0.6, -0.8};
    constexpr double kHalfAtSlope = 0.5;
    return 1 + kSilkStrength * polish * (1 - saturate(kFaceSpared * face)) *
                   dot(slope, kToLight + Point{kToLight.y, -kToLight.x} * tilt) /
                   (steep + kHalfAtSlope);
  }

  // Past a white rim, the middle of a wide hollow is quartz.
  HWY_INLINE Rgb with_quartz(const Fragment& fragment, const Motif& motif, Rgb banded) const {
    constexpr Span kRoomByCrystals{170, kLeastRoomForQuartz};
    constexpr double kFewestCrystals = 1e-3;
    const Real hollow = crystals * (fragment[kRoom] - mix(kRoomByCrystals, root(crystals))) /
                        max(crystals, kFewestCrystals);
    if (!any(hollow > 0)) return banded;

    constexpr Span kBodyByTone{0.15, 0.75};
    const Rgb tint = mix(stone_tint(mix(kBodyByTone, motif.tone)), motif.tint,
                         photo_share() * fragment[kColored]);

    constexpr Span kEmpty{1, 0.6};
    constexpr double kFaceAsDetail = 2;
    const Real empty = smoothstep(kEmpty, motif.detail + kFaceAsDetail * motif.face);
    return mix(banded, quartz(fragment, drift, hollow, tint, motif.tone),
               saturate(hollow / fragment.pixel) * empty);
  }

  HWY_INLINE Real reflection(const Fragment& fragment, Real face) const {
    constexpr double kReflectionStrength = 0.36;
    constexpr double kFaceSpared = 0.7;
    return kReflectionStrength * polish * window(fragment, tilt) * (1 - kFaceSpared * face);
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    const Motif motif = motif_at(fragment);
    const Point slope = fragment.point(kSlopeX);
    const Real steep = length(slope);
    const Banding bands = banding_of(fragment, drift, rate, steep);
    if (fragment.thins())
      fragment.give(Channel::kKept, kept_of_bands(fragment, bands, steep * rate * fragment.pixel));

    const Real shade = band_shade(motif, bands);
    const Real body = body_of(motif, shade);
    const Rgb tint = band_tint(motif, bands, base_tint(fragment, motif, bands, body), shade);
    const Real milky = milk(motif, bands, steep);
    const Rgb cut = mix(saturate(tint + body), milk_color(tint, motif.tone), milky);
    // The face is flat. Milky bands are porous, and take less of a polish.
    constexpr double kMilkRoughness = 0.08;
    const bool is_map = fragment.shows_map();
    const Rgb banded =
        is_map ? fragment.mapped({cut, 0, stone_roughness(polish) + kMilkRoughness * milky})
               : cut * silk(slope, steep, motif.face);
    return screen(with_quartz(fragment, motif, banded),
                  gray(is_map ? 0 : reflection(fragment, motif.face)));
  }

  Point drift;
  Real rate;
  Rgb stone;
  Real polish;
  Real crystals;
  Real photo_colors;
  Real tilt;
};

void draw_agate(const OverlayRow& row, const Settings& settings) {
  shade(row, Agate(settings, row.pattern.facts_as<StrataFacts>()));
}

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
