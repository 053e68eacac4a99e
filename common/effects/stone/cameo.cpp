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

  // Some layers have none of the stone's colour, and are a bluish gray.
  static HWY_INLINE Rgb with_chalcedony(Rgb color, Real share) {
    constexpr Tint kBlueByMidtone{-0.24, 0.02, 0.24};
    const Real level = luma(color);
    return mix(color, gray(level) + kBlueByMidtone * (level * (1 - level)), share);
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
    const Real layer_rate = 0.9 * rate * unit;
    const Real depth = fragment[kLayerDepth] * layer_rate;
    const Real pixel = (fragment[kSteepness] + 0.1) * layer_rate * fragment.pixel;
    const Banding bands = banding_at(depth, pixel);
    const Real veins = mix(0.03, mix(0.55, 1, tone), draped) *
                       (0.06 * bands.middle.shade + 0.15 * (bands.middle.milk - 0.2) +
                        0.07 * (bands.fine.milk - 0.2));
    // A broad band on skin would be a scar. There are only the finest, which lie close and even.
    constexpr double kLaminae = 14;
    const Real laminae =
        (0.7 * sine(kLaminae * depth + 0.5 * noise(3 * depth, 48)) + 0.5 * bands.fine.shade) *
        resolved(kLaminae * pixel);

    const Real thickness = mix(0.03, 1.02, tone) + veins + 0.015 * crystals +
                           0.04 * laminae * (1 - 0.6 * sitting.features) +
                           mix(0.13, 0.24, draped) * lit * (0.5 + tone);
    const Rgb layered =
        with_chalcedony(through_layers(stone, thickness),
                        mix(0.15, 0.5, tone) * draped * smoothstep(-0.1, 0.5, bands.middle.hue));
    const Rgb color = mix(layered, sitting.color_at(saturate(thickness), 0.9), 0.85 * photo_colors);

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
    // It is pale and cool beside the sitter, who would sink into a stone of the same colour.
    const Real near = smoothstep(330, 0, sitting.away / unit);
    const Real thickness =
        mix(0.4, 0.7, near) + mix(0.12, 0.24, open) * shade + 0.36 * mix(0.55, 1, open) * milk;
    const Real grayness =
        mix(1, smoothstep(-0.55, -0.1, 0.6 * bands.broad.hue + 0.5 * bands.middle.hue), open);
    const Rgb color = with_chalcedony(
        through_layers(stone, thickness - 0.22 * cast_shadow(fragment, sitting, light, 7 * unit)),
        grayness);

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
