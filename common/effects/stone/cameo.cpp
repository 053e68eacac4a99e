// A cameo. The sitter is carved through an agate's layers, from the white one in the lights down to
// the dark one in the shadows. The ground is the same stone, polished flat.
#include "effects/stone/arguments.h"
#include "effects/stone/carving.h"
#include "effects/stone/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stone/cameo.cpp"
#include <hwy/foreach_target.h>

#include "effects/stone/bands-inl.h"
#include "portrait/portrait-inl.h"
#include "shading/light-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stone::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Cameo {
  HWY_INLINE Cameo(const Settings& settings, const PortraitFacts& facts)
      : stone(rgb(settings[kStoneColor])),
        light(heading(settings[kLightAngle] / 360)),
        rate(settings[kLayers] / (330 * facts.unit)),
        polish(settings[kPolish]),
        photo_colors(settings[kPhotoColors]),
        unit(facts.unit) {}

  // Light goes into the white layer, and comes back in the colour beneath where that is thin.
  static HWY_INLINE Rgb through_layers(Rgb beneath, Real thickness) {
    constexpr Tint kWhite{1, 0.975, 0.92};
    const Rgb glowing = mix(root(beneath), kWhite, 0.1);
    const Rgb thin = ramp(beneath * beneath * 0.16, beneath * 0.72, glowing * 0.9,
                          saturate(thickness * (1 / 0.6)));
    return mix(thin, kWhite, saturate(thickness * 2.5 - 1.5));
  }

  HWY_INLINE Rgb carved(const Fragment& fragment, const Sitting& sitting) const {
    const Point slope = fragment.point(kCarvedX);
    const Point tilt = slope * (-1 / root(1 + dot(slope, slope)));
    const Real lit = relief_light(tilt, light, 0.68);
    const Real draped = 1 - sitting.skin;
    const Real tone = mix(soft_tone(fragment), sitting.tone, mix(0.45, 0.7, sitting.features));

    // Light scatters among the stone's fine crystals.
    const Real crystals = noise(fragment.at * 0.55, 46) * resolved(0.5 * fragment.pixel) +
                          0.6 * noise(fragment.at * 0.16, 47);
    const Real layer_rate = 0.8 * rate * unit;
    const Banding bands = banding_at(fragment[kLayerDepth] * layer_rate,
                                     (fragment[kSteepness] + 0.1) * layer_rate * fragment.pixel);
    const Real banded = mix(0.26, mix(0.45, 0.95, tone), draped) * (1 - 0.8 * sitting.features);
    const Real veins = banded * (0.06 * bands.middle.shade + 0.045 * bands.fine.shade +
                                 0.15 * (bands.middle.milk - 0.2) + 0.06 * (bands.fine.milk - 0.2));

    const Real thickness = mix(0.04, 1.1, mix(tone, eased(tone), 0.25)) + veins + 0.022 * crystals +
                           mix(0.2, 0.24, draped) * lit * (0.5 + tone);
    const Rgb color = mix(through_layers(stone, thickness),
                          sitting.color_at(saturate(0.95 * thickness), 0.9), 0.85 * photo_colors);

    const Real gloss =
        highlight(tilt, light, 0.38, 0.075) * 0.45 + 0.1 * highlight(tilt, light, 0.4, 0.3);
    return screen(saturate(color), gray(polish * gloss * mix(0.55, 1, draped)));
  }

  HWY_INLINE Rgb ground(const Fragment& fragment, const Sitting& sitting) const {
    constexpr double kCoarser = 0.75;
    const Banding bands =
        banding_at(fragment[kGroundDepth] * rate * kCoarser + 40, rate * fragment.pixel);
    // The bands keep a little off the sitter, whose outline must stay clear.
    const Real open = smoothstep(4, 110, sitting.away / unit);
    const Real shade =
        0.5 * bands.broad.shade + 0.35 * bands.middle.shade + 0.16 * bands.fine.shade;
    const Real milk = 0.8 * bands.middle.milk * (0.35 + bands.broad.milk) + 0.16 * bands.fine.milk;
    // It is palest beside the sitter, whose dark hair would sink into dark stone.
    const Real near = smoothstep(260, -30, sitting.away / unit);
    const Real thickness =
        mix(0.22, 0.47, near) + mix(0.12, 0.2, open) * shade + 0.34 * mix(0.5, 1, open) * milk;
    const Rgb color =
        through_layers(stone, thickness - 0.25 * cast_shadow(fragment, sitting, light, 8 * unit));

    // A window shows in the polish.
    const Real across = dot(fragment.from_centre(), light);
    const Real window = smoothstep(0.16, 0.3, across) * smoothstep(0.75, 0.3, across);
    return screen(color, gray(0.12 * polish * window));
  }

  // Stone has no stray hairs, so the outline is the smooth one.
  HWY_INLINE Coat operator()(const Fragment& fragment, const Sitting& sitting) const {
    const Real cover = coverage(-sitting.away - 0.3, 1.3 * fragment.pixel);
    return on_ground(
        sitting, cover, [&]() HWY_ATTR { return carved(fragment, sitting); },
        [&]() HWY_ATTR { return ground(fragment, sitting); });
  }

  Rgb stone;
  Point light;
  Real rate;
  Real polish;
  Real photo_colors;
  Real unit;
};

void draw_cameo(const OverlayRow& row, const Settings& settings) {
  shade_portrait(row, settings, Cameo(settings, row.pattern.facts_as<PortraitFacts>()));
}

}  // namespace veneer::stone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stone {

HWY_EXPORT(draw_cameo);

const Finish& cameo() {
  static const Finish declaration =
      on_carving({"cameo", N_("Carved portrait")}, {&kLayers, &kStoneColor, &kPolish, &kLightAngle},
                 [](const OverlayRow& row, const Settings& settings) {
                   HWY_DYNAMIC_DISPATCH(draw_cameo)(row, settings);
                 });
  return declaration;
}

}  // namespace veneer::stone
#endif
