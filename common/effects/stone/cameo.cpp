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
        light(heading(light_turns(settings, kLightAngle))),
        rate(settings[kLayers] / (330 * facts.unit)),
        polish(settings[kPolish]),
        photo_colors(settings[kPhotoColors]),
        unit(facts.unit) {}

  // From onyx to the white layer. Light goes into that, and comes back warm where it is thin.
  static HWY_INLINE Rgb through_layers(Real thickness) {
    constexpr Tint kOnyx{0.06, 0.04, 0.045};
    constexpr Tint kSard{0.66, 0.41, 0.28};
    constexpr Tint kWhite{1, 0.97, 0.9};
    return ramp(kOnyx, kSard, kWhite, thickness);
  }

  HWY_INLINE Rgb carved(const Fragment& fragment, const Sitting& sitting) const {
    constexpr double kLayersCut = 12;
    const Point slope = fragment.point(kCarvedX);
    const Point tilt = slope * (-1 / root(1 + dot(slope, slope)));
    const Real lit = fragment.shows_map() ? 0 : relief_light(tilt, light, 0.68);

    // Each tone is a layer of the stone, whose edge shows as a pale line. On skin
    // that would be a blister, so only the finest bands show there.
    const Real depth = fragment[kLayerDepth] * kLayersCut;
    const Real pixel = (fragment[kSteepness] + 1e-4) * kLayersCut * fragment.pixel * 1.2;
    const Real past = depth - floor(depth + 0.5);
    const Real stepped = (coverage(past, pixel + 0.03) - 0.5 - past) * resolved(pixel);
    const Real seam = saturate(1 - abs(past - pixel) / (1.3 * pixel)) * resolved(2 * pixel);
    const Band laminae = bands_at(depth * 4, pixel * 4, 49);

    // The eyes and the mouth are cut with a finer tool.
    const Real open = 1 - 0.6 * sitting.features;
    const Real tone = mix(fragment[kLayerTone], sitting.tone, mix(0.62, 0.85, sitting.features));
    const Real thickness = saturate(0.025 + mix(0.88, 0.98, sitting.skin) * tone +
                                    open * (mix(0.8, 0.2, sitting.skin) / kLayersCut * stepped +
                                            mix(0.09, 0.028, sitting.skin) * laminae.shade +
                                            0.14 * (1 - sitting.skin) * seam) +
                                    mix(0.26, 0.14, sitting.skin) * lit * (0.45 + 0.6 * tone));
    const Rgb color =
        mix(through_layers(thickness), sitting.color_at(thickness, 1), 0.9 * photo_colors);
    constexpr double kCarvedRoughness = 0.2;
    if (fragment.shows_map())
      return fragment.mapped(
          {color, fragment[kCarvedHeight], stone_roughness(polish) + kCarvedRoughness});
    return screen(saturate(color), gray(polish * 0.2 * open * highlight(tilt, light, 0.38, 0.16)));
  }

  HWY_INLINE Banding ground_bands(const Fragment& fragment) const {
    constexpr double kCoarser = 0.75;
    return banding_at(fragment[kGroundDepth] * rate * kCoarser + 40, rate * fragment.pixel);
  }

  // The sitter runs out in the layers that it is cut from, and the ground in its bands.
  HWY_INLINE Real kept(const Fragment& fragment, Real cover) const {
    constexpr double kLaminae = 48;
    const Real pixel = (fragment[kSteepness] + 1e-4) * kLaminae * fragment.pixel;
    return mix(kept_of_bands(fragment, ground_bands(fragment), rate * fragment.pixel),
               kept_of_bands(fragment, banding_at(fragment[kLayerDepth] * kLaminae, pixel), pixel),
               cover);
  }

  HWY_INLINE Rgb ground(const Fragment& fragment, const Sitting& sitting) const {
    const Banding bands = ground_bands(fragment);
    // The bands keep a little off the sitter, whose outline must stay clear.
    const Real open = smoothstep(4, 130, sitting.away / unit);
    const Real shade =
        0.5 * bands.broad.shade + 0.35 * bands.middle.shade + 0.16 * bands.fine.shade;
    const Real milk = 0.8 * bands.middle.milk * (0.2 + bands.broad.milk) + 0.16 * bands.fine.milk;
    // The stone glows where it was cut thin, beside the sitter, so that black hair stands out.
    const Real near = smoothstep(380, 0, sitting.away / unit);
    const Real level = mix(0.27, 0.52, near) + mix(0.14, 0.21, open) * shade +
                       0.4 * mix(0.6, 1.15, open) * milk -
                       0.27 * cast_shadow(fragment, sitting, light, 9 * unit);
    constexpr Tint kMilk{1, 0.96, 0.9};
    const Rgb color = ramp(stone * stone * 0.2, stone, kMilk, saturate(level));

    if (fragment.shows_map()) return fragment.mapped({color, 0, stone_roughness(polish)});
    // A window shows in the polish.
    const Real across = dot(fragment.from_centre(), light);
    const Real window = smoothstep(0.16, 0.3, across) * smoothstep(0.75, 0.3, across);
    return screen(color, gray(0.12 * polish * window));
  }

  // Stone has no stray hairs, so the outline is the smooth one.
  HWY_INLINE Coat operator()(const Fragment& fragment, const Sitting& sitting) const {
    const Real cover = coverage(-sitting.away - 0.3, 1.3 * fragment.pixel);
    if (fragment.thins())
      fragment.give(Channel::kKept, kept(fragment, sitting.has_subject ? cover : 0));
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
