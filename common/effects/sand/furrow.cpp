// Writing on a beach: a finger has cut down to the damp sand, and pushed up banks beside its path.
#include "effects/sand/arguments.h"
#include "effects/sand/beach.h"
#include "effects/sand/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/furrow.cpp"
#include <hwy/foreach_target.h>

#include "effects/sand/spill-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// The low, long marks that the last wave has left.
HWY_INLINE Swell wash_at(const Fragment& fragment, double finger) {
  constexpr Axis kShore{0.97, -0.24};
  constexpr double kStretch = 0.2;
  constexpr double kSlope = 0.045;
  constexpr uint32_t kSalt = 29;
  const double width = 1.4 * finger + 22;
  const Swell wave = long_swell(Position(fragment.at), kShore, width, kStretch, kSalt);
  return {wave.height * (kSlope * width), wave.slope * kSlope};
}

struct Furrow {
  HWY_INLINE explicit Furrow(const Settings& settings)
      : sand(rgb(settings[kSandColor])),
        light(heading(light_turns(settings, kLightAngle))),
        steepness(mix(0.35, 1.4, settings[kHeaps])),
        ripples(settings[kRipples]) {}

  // From 0 to 1: how far the bank on the sun's side hides it.
  HWY_INLINE Real shadow_at(const Fragment& fragment, double finger) const {
    constexpr double kSunSlope = 0.62;
    constexpr double kSoftness = 0.34;
    const FloatPlane& heights = fragment.row.pattern[kDug].values;
    Real shadow = 0;
    for (const double fingers : {0.45, 1.0}) {
      const double away = fingers * finger;
      const Real above = between_cells(heights, fragment.at + light * away) - fragment[kDug];
      shadow = max(shadow, smoothstep(kSunSlope - kSoftness, kSunSlope + kSoftness,
                                      above * steepness * (1 / away)));
    }
    return shadow;
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Form& form) const {
    const double finger = finger_for(form.usual_gauge);
    // A beach is finer than poured sand, or small letters would be lost in it.
    constexpr double kFiner = 1.3;
    const Real density = kFiner * grain_density(fragment, form.usual_gauge);
    const Grain grain = grain_at(Position(fragment.at), fragment.pixel, density);
    const Real scatter = scatter_of(fragment, grain, density);
    const Swell wash = wash_at(fragment, finger);

    // Damp sand is darker and deeper in colour, and what was turned up dries first.
    constexpr double kDampShade = 0.5;
    constexpr double kDryLight = 0.1;
    const Real damp = max(fragment[kDamp], 0);
    const Real turned = saturate(fragment[kTurned]);
    const Rgb body =
        mix(mix(sand, gray(1), kDryLight * turned), sand * sand * 0.66, kDampShade * damp);
    constexpr Span kSpeckledByTurned{0.6, 0.95};
    const Rgb own = mix(body, mineral(body, grain, scatter), mix(kSpeckledByTurned, turned));
    if (fragment.shows_map()) {
      constexpr double kDampGloss = 0.3;
      Surface surface =
          sand_surface(grain, own, steepness * fragment[kDug] + ripples * wash.height, density);
      surface.roughness = surface.roughness * (1 - kDampGloss * damp);
      return {fragment.mapped(surface)};
    }

    constexpr double kSunLowness = 0.8;
    constexpr double kRoughness = 0.3;
    constexpr double kShadowLight = -0.5;
    const Point slope = fragment.point(kDugX) * steepness + wash.slope * ripples;
    const Point tilt = slope * (-1 / root(1 + dot(slope, slope)));
    Real sun =
        relief_light(tilt, light, kSunLowness) + kRoughness * scatter * grain.inside * length(tilt);
    const Real disturbed = damp + turned;
    if (any(disturbed > 0))
      sun = mix(sun, min(sun, kShadowLight), shadow_at(fragment, finger) * saturate(4 * disturbed));
    return {sunlit(fragment, own, body, grain, sun, light)};
  }

  Rgb sand;
  Point light;
  Real steepness;
  Real ripples;
};

void draw_furrow(const OverlayRow& row, const Settings& settings) {
  shade_shape<true>(row, settings, Furrow(settings));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::sand {

HWY_EXPORT(draw_furrow);

const Finish& furrow() {
  static const Finish declaration =
      on_beach({"furrow", N_("Written in sand")}, {&kSandColor, &kLightAngle, &kHeaps, &kRipples},
               [](const OverlayRow& row, const Settings& settings) {
                 HWY_DYNAMIC_DISPATCH(draw_furrow)(row, settings);
               });
  return declaration;
}

}  // namespace veneer::sand
#endif
