// Agate cut to a shape and polished. Bands line the outline as they line a cavity, and quartz fills
// the heart.
#include "effects/stone/arguments.h"
#include "effects/stone/cavity.h"
#include "effects/stone/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stone/inlay.cpp"
#include <hwy/foreach_target.h>

#include "effects/stone/bands-inl.h"
#include "engine/shaped-inl.h"
#include "shading/light-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stone::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// How far the stone had grown when it reached the pixel: 0 at the outline, and about 1 at the
// heart.
HWY_INLINE Real growth_at(const Fragment& fragment, const Form& form) {
  // The cushion rounds the bands off where the depth alone would crease them.
  constexpr double kRoundedShare = 0.4;
  constexpr Linear kRoundedLimit{.base = 0.6, .gain = 0.4};
  const Real height = form.height / form.gauge;
  const Real even =
      mix(form.depth / form.gauge, square(height) / linear(kRoundedLimit, height), kRoundedShare);

  // The first bands keep to the wall, and a wide area wanders no further than the strokes do.
  constexpr double kSurgeStrength = 0.4;
  constexpr double kWanderStrength = 0.085;
  constexpr Span kWanderInwards{0.15, 1};
  const Real reach = min(form.usual_gauge / form.gauge, 1);
  return even * (1 + kSurgeStrength * fragment[kSurge]) +
         kWanderStrength * reach * fragment[kWander] * mix(kWanderInwards, saturate(2 * even));
}

// What tells stone from plastic.
struct Flaws {
  // Bands grow over tiny crystals, and are scalloped by them.
  Real ripple;
  // Lighter and darker patches, and grit, deep in the clear stone.
  Real clouds;
};

HWY_INLINE Flaws flaws_at(const Fragment& fragment, const Form& form) {
  constexpr double kPatchRate = 0.42;
  constexpr double kScallopDepth = 0.2;
  constexpr double kCloudStrength = 0.075;
  constexpr Axis kGridAxis{0.8, 0.6};
  constexpr uint32_t kPatchSalt = 26;
  const Real size = root(form.gauge);
  const Point at = turned_to(fragment.at, kGridAxis);
  const Point patch = two_noises(at * (kPatchRate / size), kPatchSalt);

  constexpr double kGritRate = 1.1;
  constexpr double kGritStrength = 0.05;
  constexpr double kGritRipple = 0.1;
  constexpr uint32_t kGritSalt = 27;
  const Point grit =
      two_noises(fragment.at * kGritRate, kGritSalt) * resolved(0.4 * kGritRate * fragment.pixel);
  return {(kScallopDepth * size * (abs(patch.x) - 0.4) + kGritRipple * grit.x) / form.gauge,
          kCloudStrength * patch.y + kGritStrength * grit.y};
}

struct Inlay {
  HWY_INLINE explicit Inlay(const Settings& settings)
      : layers(settings[kLayers]),
        stone(rgb(settings[kStoneColor])),
        polish(settings[kPolish]),
        crystals(settings[kCrystals]),
        photo_colors(settings[kPhotoColors]),
        light(heading(light_turns(settings, kLightAngle))) {}

  // Among other colours black becomes onyx. White lettering gets a paler stone.
  HWY_INLINE Rgb body_of(const Form& form) const {
    constexpr Span kLightness{0.06, 0.9};
    constexpr double kRichness = 0.9;
    constexpr double kPaleWhenWhite = 0.35;
    constexpr Span kColorsKept{0, kAllPhotoColors};
    const Real level = luma(form.color);
    const Rgb own = saturate(chroma(form.color) * kRichness + mix(kLightness, level));
    const Rgb given = mix(stone, gray(1), kPaleWhenWhite * square(level));
    return mix(given, own, smoothstep(kColorsKept, photo_colors) * (1 - form.blank));
  }

  HWY_INLINE Rgb banded(const Fragment& fragment, const Form& form, Rgb body, Real growth,
                        const Flaws& flaws) const {
    constexpr double kBandsForLayers = 0.048;
    constexpr double kSequenceDrift = 0.45;
    constexpr double kFirstBand = 18.9;
    constexpr double kUsualSlope = 1.1;
    const Real count = kBandsForLayers * layers * root(form.gauge);
    const auto [broad, band, fine] =
        banding_at(kFirstBand + growth * count + kSequenceDrift * fragment[kSurge],
                   kUsualSlope * count / form.gauge * fragment.pixel);

    // Clear bands let the eye down into the stone, where it is dark and deep in colour. So is the
    // crust, which keeps the outline firm.
    constexpr double kBroadShade = 0.15;
    constexpr double kBandShade = 0.36;
    constexpr double kFineShade = 0.26;
    constexpr double kUsualShade = 0.46;
    constexpr double kCrustShade = 0.08;
    constexpr Span kCrustInPixels{3.2, 0.8};
    const Real crust = smoothstep(kCrustInPixels, form.depth * root(20 / form.gauge));
    const Real shade = kUsualShade + kBroadShade * broad.shade + kBandShade * band.shade +
                       kFineShade * fine.shade - kCrustShade * crust + flaws.clouds;

    constexpr double kHueLean = 0.06;
    constexpr Span kDeepestByLightness{0.35, 0.95};
    constexpr double kPalest = 0.55;
    const Rgb tint = chroma(body);
    const Rgb beside = chroma(Rgb{tint.g - tint.b, tint.b - tint.r, tint.r - tint.g});
    const Rgb leaning = saturate(body + beside * (kHueLean * (band.hue + broad.hue)));
    const Rgb clear = ramp(leaning * leaning * mix(kDeepestByLightness, square(square(luma(body)))),
                           leaning, mix(leaning, gray(1), kPalest), shade);

    // A dark colour in a design takes less milk, so that it stays the dark one.
    constexpr Tint kMilk{1, 0.97, 0.92};
    constexpr double kMilkTint = 0.2;
    constexpr double kBandMilk = 0.85;
    constexpr double kFineMilk = 0.25;
    constexpr Span kRoomForMilk{2, 12};
    constexpr double kMilkInDesign = 0.6;
    const Real milk = saturate(kBandMilk * band.milk + kFineMilk * fine.milk) * (1 - crust) *
                      smoothstep(kRoomForMilk, form.gauge * fragment.row.scale) *
                      mix(kMilkInDesign, 1, max(form.blank, luma(body)));
    return mix(clear, kMilk + tint * kMilkTint, milk);
  }

  static HWY_INLINE Real height_of(const Form& form) {
    constexpr double kHeightShare = 0.45;
    return kHeightShare * form.relief * form.height;
  }

  // Past a white rim, the heart is quartz.
  HWY_INLINE Rgb with_quartz(const Fragment& fragment, const Form& form, Rgb outer, Rgb body,
                             Real growth) const {
    constexpr Span kHeartFrom{1.5, 0.55};
    constexpr Span kSomeCrystals{0, 0.05};
    constexpr Span kRoomForQuartz{kLeastGaugeForQuartz, 14};
    const Real hollow = (growth - mix(kHeartFrom, crystals)) * form.gauge;
    const Real share = saturate(hollow / fragment.pixel) * smoothstep(kSomeCrystals, crystals) *
                       smoothstep(kRoomForQuartz, form.gauge * fragment.row.scale);
    if (!any(share > 0)) return outer;

    constexpr double kCrystalRate = 5.6;
    constexpr Span kInRim{3.5, 0};
    constexpr double kRimTeeth = 7;
    constexpr double kRimWhite = 0.85;
    const Real rate = kCrystalRate / root(form.gauge);
    const NearestSites sites = crystals_at(Position(fragment.at * rate));
    if (fragment.shows_map()) {
      constexpr double kHollowDepth = 4;
      Surface quartz = quartz_surface(sites, fragment.pixel * rate, mix(body, gray(1), 0.45),
                                      kHollowDepth * smoothstep(0, 6, hollow * rate) / rate);
      quartz.height = quartz.height + height_of(form);
      return blend(outer, fragment.mapped(quartz), share);
    }
    const Real gleam = quartz_gleam(sites, fragment.pixel * rate);
    const Real rim = smoothstep(kInRim, hollow * rate + kRimTeeth * gleam);

    // The crystals lie in a hollow, whose wall shades those on the lamp's side.
    constexpr double kWallShade = 0.42;
    constexpr double kHollowShade = 0.12;
    constexpr Span kIntoHollow{0, 30};
    const Real sunk =
        kWallShade * dot(form.tilt, light) + kHollowShade * smoothstep(kIntoHollow, hollow * rate);

    constexpr double kDeepest = 0.5;
    constexpr double kClearness = 0.25;
    constexpr Linear kLightByGleam{.base = 0.46, .gain = 1.2};
    const Rgb quartz = ramp(body * body * kDeepest, mix(body, gray(1), kClearness), gray(1),
                            linear(kLightByGleam, gleam) - sunk);
    return blend(outer, mix(quartz, mix(body, gray(1), kRimWhite), rim), share);
  }

  // The face is gently domed, and its rim is rounded off.
  HWY_INLINE Rgb polished(Rgb cut, const Form& form, Rgb body, Real roomy) const {
    constexpr double kRimForRootOfGauge = 1.3;
    constexpr double kDome = 0.3;
    constexpr double kRimLean = 0.66;
    const Real rim = square(saturate(1 - form.depth / (kRimForRootOfGauge * root(form.gauge))));
    const Point tilt = (form.tilt * kDome - form.rise * (kRimLean * rim)) * (roomy * form.relief);

    constexpr double kLampLowness = 0.6;
    constexpr double kShadeStrength = 0.55;
    const Rgb lit = saturate(cut * (1 + kShadeStrength * relief_light(tilt, light, kLampLowness)));

    // Light that enters the stone comes out again at the far rim.
    constexpr double kGlowStrength = 0.55;
    constexpr double kGlowLean = -0.42;
    constexpr double kGlowWidth = 0.2;
    const Real glow = kGlowStrength * highlight(tilt, light, kGlowLean, kGlowWidth);

    constexpr double kGlossStrength = 1.7;
    constexpr double kGlossLean = 0.42;
    constexpr double kGlossWidth = 0.14;
    constexpr double kBloomStrength = 0.1;
    constexpr double kBloomWidth = 0.3;
    const Real gloss = kGlossStrength * highlight(tilt, light, kGlossLean, kGlossWidth) +
                       kBloomStrength * highlight(tilt, light, kGlossLean, kBloomWidth);
    return screen(screen(lit, body * (polish * glow)), gray(saturate(polish * roomy * gloss)));
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Form& form) const {
    constexpr double kHairlineShade = 0.8;
    const Real roomy = form.roomy(fragment.pixel);
    const Rgb body = body_of(form);
    const Flaws flaws = flaws_at(fragment, form);
    const Real growth = growth_at(fragment, form) + flaws.ripple;
    Rgb cut = banded(fragment, form, body, growth, flaws);
    if (fragment.shows_map())
      cut = fragment.mapped({mix(body, cut, roomy), height_of(form), stone_roughness(polish)});
    cut = with_quartz(fragment, form, cut, body, growth);
    if (fragment.shows_map()) return {cut};
    return {polished(mix(body * kHairlineShade, cut, roomy), form, body, roomy)};
  }

  Real layers;
  Rgb stone;
  Real polish;
  Real crystals;
  Real photo_colors;
  Point light;
};

void draw_inlay(const OverlayRow& row, const Settings& settings) {
  shade_shape(row, settings, Inlay(settings));
}

}  // namespace veneer::stone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stone {

HWY_EXPORT(draw_inlay);

const Finish& inlay() {
  static const Finish declaration = on_cavity(
      {"inlay", N_("Agate inlay")}, {&kLayers, &kStoneColor, &kPolish, &kCrystals, &kLightAngle},
      [](const OverlayRow& row, const Settings& settings) {
        HWY_DYNAMIC_DISPATCH(draw_inlay)(row, settings);
      });
  return declaration;
}

}  // namespace veneer::stone
#endif
