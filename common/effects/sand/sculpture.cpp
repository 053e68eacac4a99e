// A portrait poured in black, brown and white sands. It stands a little above a rippled beach, and
// its loose grains have rolled out over that.
#include "effects/sand/arguments.h"
#include "effects/sand/finishes.h"
#include "effects/sand/sculpting.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/sculpture.cpp"
#include <hwy/foreach_target.h>

#include "effects/sand/grain-inl.h"
#include "portrait/portrait-inl.h"
#include "shading/light-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Sculpture {
  HWY_INLINE Sculpture(const Settings& settings, const PortraitFacts& facts)
      : sand(rgb(settings[kSandColor])),
        light(heading(light_turns(settings, kLightAngle))),
        heaps(settings[kHeaps]),
        ripples(settings[kRipples]),
        loose(settings[kLoose]),
        unit(facts.unit),
        is_colored(settings[kColor]) {}

  // From basalt, through the beach's own sand, to ground shells.
  HWY_INLINE Rgb sand_of(Real tone) const {
    constexpr Tint kBasalt{0.07, 0.06, 0.065};
    constexpr Tint kShell{1, 0.955, 0.85};
    constexpr double kOwnTone = 0.68;
    const Rgb dark =
        ramp(kBasalt, sand * sand * Tint{0.56, 0.54, 0.62}, sand, saturate(tone * (1 / kOwnTone)));
    return mix(dark, kShell, saturate((tone - kOwnTone) * (1 / (1 - kOwnTone))));
  }

  // How far a grain's tone is from that of its place: by chance, and as the method scattered it.
  static HWY_INLINE Real speckle(const Fragment& fragment, const Grain& grain) {
    const FloatPlane& sheet = fragment.row.pattern[kGrainShades].values;
    const Real chance = fused(grain.random.first(), 2, -1);
    return grain.inside *
           (0.22 * look_up(sheet, floor(on_sheet(sheet, grain.cell) + Point{0.5, 0.5})) +
            0.3 * chance * square(square(chance)) + 0.06 * chance);
  }

  // Shade is warm, since the sand around lights it.
  static HWY_INLINE Rgb in_sunlight(Rgb color, Real lit) {
    constexpr Tint kSun{0.92, 1, 1.05};
    return color * (gray(1) + kSun * lit) + Tint{0.1, 0.085, 0.06} * max(lit, 0);
  }

  HWY_INLINE Rgb poured(const Fragment& fragment, const Sitting& sitting, const Grain& grain,
                        Real relief) const {
    const Real own = fragment.in_cell(kPouredTone, grain.cell);
    const Real tone = mix(sitting.tone, own, grain.inside * mix(0.75, 0.4, sitting.features));
    const Real spread = mix(0.85, 0.3, sitting.skin) * (1 - 0.45 * sitting.features) *
                        (0.45 + 2.2 * tone * (1 - tone));
    // A line of dark grains keeps a pale cheek from melting into the beach.
    const Real edging = 0.28 * tone * smoothstep(-5.5, -0.5, sitting.away / unit);
    const Real level = saturate(mix(0.11, 1.06, mix(tone, eased(tone), 0.12)) - edging +
                                spread * speckle(fragment, grain));
    const Rgb color = fragment.has_palette() ? sand_for(fragment, grain, sitting.color_at(level, 1))
                      : is_colored ? mix(sitting.color_at(level, 0.95), sand_of(level), 0.42)
                                   : sand_of(level);
    if (fragment.shows_map())
      return fragment.mapped(
          sand_surface(grain, color, heaps * fragment[kMound], kSculptingDensity));
    const Point slope = fragment.point(kMoundX) * (1.7 * heaps);
    const Real lit = relief_light(slope * (-1 / root(1 + dot(slope, slope))), light, 0.75);
    return in_sunlight(color,
                       mix(0.75, 0.3, sitting.skin) * lit + relief * mix(1.15, 0.55, sitting.skin));
  }

  struct Ripple {
    Real light;
    Real height;
  };

  // The wind's ripples are steep on one side, and bend round the sitter.
  HWY_INLINE Ripple ripple_at(const Fragment& fragment, const Sitting& sitting) const {
    constexpr Axis kWind{0.42, 0.91};
    constexpr double kPeriod = 34;
    const Point at = fragment.at * (1 / unit);
    const Point turned = turned_to(at, kWind);
    const Point drift = two_noises({turned.x * 0.011, turned.y * 0.006}, 44);
    const Point fork = two_noises({turned.x * 0.016, turned.y * 0.011}, 45);
    const Real near = smoothstep(160, 0, sitting.away / unit);
    const Real phase = turned.x * (1 / kPeriod) + 1.1 * drift.x + 0.9 * near + 0.3 * fork.x;
    const Real wave = sine(phase) + 0.38 * sine(2 * phase + 0.25);
    const Real calm =
        smoothstep(14, 70, sitting.away / unit) * smoothstep(-0.9, 0.3, fork.y + 0.5 * drift.y);
    const Real height = -cosine(phase) - 0.19 * cosine(2 * phase + 0.25);
    return {0.17 * ripples * calm * wave * (0.35 + abs(dot(kWind, light))) + 0.03 * drift.y,
            1.6 * unit * ripples * calm * height};
  }

  HWY_INLINE Rgb beach(const Fragment& fragment, const Sitting& sitting, const Grain& grain,
                       Real relief) const {
    const Real shadow = 0.34 * heaps * cast_shadow(fragment, sitting, light, 15 * unit);
    const Rgb color = sand_of(0.8 + 0.45 * speckle(fragment, grain));
    const Ripple ripple = ripple_at(fragment, sitting);
    if (fragment.shows_map())
      return fragment.mapped(sand_surface(grain, color, ripple.height, kSculptingDensity));
    return in_sunlight(color, ripple.light - shadow + 0.8 * relief);
  }

  // Each grain near the outline is the sitter's or the beach's.
  HWY_INLINE Real cover_of(const Sitting& sitting, const Grain& grain) const {
    const Real rolled = saturate(1 - sitting.away / (unit * mix(2, 38, loose)));
    const Real chance = max(0.5 * square(square(rolled)), smoothstep(2.5, -2.5, sitting.away));
    const Real share = pick(sitting.away < 24, max(chance, square(sitting.share)), 0);
    return mix(share, pick(grain.random.second() < share, 1, 0), grain.inside);
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Sitting& sitting) const {
    const Grain grain = grain_at(Position(fragment.at), fragment.pixel, kSculptingDensity);
    scatter_where_thin(fragment, grain);
    const Real relief = grain_light(grain, Position(fragment.at * kSculptingDensity),
                                    fragment.pixel * kSculptingDensity, light);
    return on_ground(
        sitting, cover_of(sitting, grain),
        [&]() HWY_ATTR { return poured(fragment, sitting, grain, relief); },
        [&]() HWY_ATTR { return beach(fragment, sitting, grain, relief); });
  }

  Rgb sand;
  Point light;
  Real heaps;
  Real ripples;
  Real loose;
  Real unit;
  bool is_colored;
};

void draw_sculpture(const OverlayRow& row, const Settings& settings) {
  shade_portrait(row, settings, Sculpture(settings, row.pattern.facts_as<PortraitFacts>()));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::sand {

HWY_EXPORT(draw_sculpture);

const Finish& sculpture() {
  static const Finish declaration =
      on_sculpting({"sculpture", N_("Portrait in sand")},
                   {&kSandColor, &kLightAngle, &kHeaps, &kRipples, &kLoose},
                   [](const OverlayRow& row, const Settings& settings) {
                     HWY_DYNAMIC_DISPATCH(draw_sculpture)(row, settings);
                   });
  return declaration;
}

}  // namespace veneer::sand
#endif
