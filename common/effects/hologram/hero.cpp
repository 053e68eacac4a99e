// A collector's card: the sitter printed and embossed on bright foil, with rays of colour behind.
#include "effects/hologram/arguments.h"
#include "effects/hologram/embossing.h"
#include "effects/hologram/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/hero.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/film-inl.h"
#include "effects/hologram/sparkle-inl.h"
#include "portrait/portrait-inl.h"
#include "shading/light-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Hero {
  // The colours keep to the blues, teals and violets around this, which flatter skin.
  static constexpr double kLeadingHue = 0.6;

  HWY_INLINE Hero(const Settings& settings, const PortraitFacts& facts)
      : centre{facts.centre.x, facts.centre.y},
        light(heading(settings[kLightAngle] / 360)),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        foil(rgb(settings[kFoilColor])),
        grooves(settings[kGrooves]),
        unit(facts.unit) {}

  // From -1 to 1 across grooves that ring the head, and bend over the sitter.
  HWY_INLINE Real rings(const Fragment& fragment, Real radius) const {
    constexpr double kRate = 0.3;
    return sine(radius * kRate) * resolved(kRate * fragment.pixel);
  }

  // A band of colour that crosses the whole card, and is bent by the method's picture.
  HWY_INLINE Real sweep(const Fragment& fragment) const {
    constexpr double kPeriod = 620;
    constexpr double kByMelting = 0.3;
    return dot(fragment.at - centre, light) / (kPeriod * unit) + kByMelting * fragment[kMelted];
  }

  HWY_INLINE Rgb metal(Real level) const {
    const Rgb shadow = foil * foil * Tint{0.5, 0.52, 0.6};
    return ramp(shadow * 0.5, mix(shadow, foil, 0.62), mix(foil, gray(1), 0.8), level);
  }

  // Rays spread from the head. Each is a facet with its own lean, so it has its own light and hue.
  HWY_INLINE Rgb sunburst(const Fragment& fragment, const Sitting& sitting) const {
    constexpr double kRays = 44;
    constexpr uint32_t kSalt = 23;
    const Point from_head = turned_to(fragment.at - centre, light);
    const Real radius = length(from_head) + 1e-3;
    const Point way = from_head * (1 / radius);
    const Real half_turns = angle_of(way.x, abs(way.y));
    const Real turns = pick(way.y < 0, 1 - half_turns, half_turns);
    const Real pixel = fragment.pixel * (kRays / 6.2832) / radius;
    const Real across = fraction(turns * kRays) * 2 - 1;
    const Real facet = across * saturate((1 - abs(across)) / (2 * pixel)) * resolved(pixel);
    const Real streaks = noise(way * 70, kSalt) * resolved(12 * pixel);

    // The foil mirrors a dark room, and is brightest behind the sitter.
    constexpr Span kLevelByFlash{0.08, 0.56};
    const Real flash = fused(cosine(4 * turns + 0.25 * sweep(fragment)), 0.5, 0.5);
    const Real groove = grooves * rings(fragment, radius);
    const Real halo = square(smoothstep(330, -60, sitting.away / unit));
    const Real level = mix(kLevelByFlash, flash) + 0.3 * halo +
                       (0.07 * facet + 0.05 * streaks + 0.09 * groove) * mix(0.6, 1, flash);

    const Real hue = kLeadingHue + 0.17 * sine(2 * turns + 0.3 * sweep(fragment)) + 0.04 * facet +
                     radius / (7000 * unit) + 0.02 * groove;
    const Rgb jewel =
        saturate(gray(level) * 0.9 + iridescence(hue, 0) * (1.7 * level * (1.1 - level)));
    const Rgb sheet =
        mix(metal(level) * saturate(0.35 + 1.6 * level), jewel, saturate(1.15 * rainbow));

    constexpr double kShadowStrength = 0.3;
    const Rgb shaded =
        sheet * (1 - kShadowStrength * cast_shadow(fragment, sitting, light, 5 * unit));
    const Rgb flecked = screen(shaded, glitter(fragment, 0.22 * shine * flash));
    return screen(flecked,
                  gray(stars(fragment, 0.5 * shine * flash * smoothstep(10, 40, sitting.away))));
  }

  // Skin is printed over pearl, and all else straight on the foil, which shines through its lights.
  HWY_INLINE Rgb print(const Fragment& fragment, const Sitting& sitting) const {
    const Point slope = fragment.point(kReliefX);
    const Point tilt = slope * (-1 / root(1 + dot(slope, slope)));
    const Real lit = relief_light(tilt, light, 0.6);
    const Real bare = 1 - sitting.skin;
    const Real open = 1 - sitting.features;
    const Real groove = grooves * rings(fragment, dot(fragment.at, light) - 0.6 * fragment[kBulge]);
    const Real brushing = fragment[kBrushing] * resolved(0.3 * fragment.pixel) * bare;

    const Real tone = saturate(mix(sitting.tone, eased(sitting.tone), 0.25) *
                                   (1 + mix(0.1, 0.26, bare) * lit * open + 0.11 * groove * open) +
                               0.03);
    const Real inks = inks_for(rainbow);
    Rgb color =
        saturate(mix(metal(tone) * saturate(2.6 * tone), sitting.color_at(tone, 0.92), inks));

    // The foil throws colours wherever it leans, and brightest where it faces the lamp.
    constexpr Span kSheenByBareness{0.16, 0.7};
    const Real hue = kLeadingHue +
                     0.22 * sine(sweep(fragment) + 0.5 * dot(tilt, light) + 0.25 * tone) +
                     0.03 * brushing;
    const Real band =
        square(fused(cosine(1.3 * sweep(fragment) + 0.5 * dot(tilt, light) + 0.3), 0.5, 0.5));
    const Rgb thrown = iridescence(hue, sitting.skin) * rainbow;
    color = saturate(color +
                     thrown * (mix(kSheenByBareness, bare) * open * tone * (0.45 + 0.55 * band)));
    const Rgb glow = saturate(foil * 0.62 + thrown * 1.3);
    const Real glints = saturate(0.5 + 0.55 * brushing + 0.45 * groove) *
                        (0.12 + 1.1 * root(sitting.tone) * (1 - tone));
    color = screen(color, glow * (shine * bare * band * glints));

    // The embossed edges catch the light.
    const Real rim =
        smoothstep(0.3, 0.75, length(tilt)) * saturate(0.2 + 1.3 * dot(tilt, light)) * open;
    const Real gleam = highlight(tilt, light, 0.36, 0.2) * open * sitting.tone;
    return screen(color,
                  mix(glow, foil, 0.6) * (shine * (mix(0.2, 0.55, bare) * rim + 0.3 * gleam)));
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Sitting& sitting) const {
    return on_ground(
        sitting, sitting.share, [&]() HWY_ATTR { return print(fragment, sitting); },
        [&]() HWY_ATTR { return sunburst(fragment, sitting); });
  }

  Point centre;
  Point light;
  Real shine;
  Real rainbow;
  Rgb foil;
  Real grooves;
  Real unit;
};

void draw_hero(const OverlayRow& row, const Settings& settings) {
  shade_portrait(row, settings, Hero(settings, row.pattern.facts_as<PortraitFacts>()));
}

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::hologram {

HWY_EXPORT(draw_hero);

const Finish& hero() {
  static const Finish declaration = on_embossing(
      {"hero", N_("Portrait on foil")}, {&kLightAngle, &kShine, &kRainbow, &kFoilColor, &kGrooves},
      [](const OverlayRow& row, const Settings& settings) {
        HWY_DYNAMIC_DISPATCH(draw_hero)(row, settings);
      });
  return declaration;
}

}  // namespace veneer::hologram
#endif
