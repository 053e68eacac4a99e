// A collector's card. The sitter is cut into bright foil in fine lines that bend over the face, and
// throw colours. Rays and a rose of the same lines lie behind.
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
        light(heading(light_turns(settings, kLightAngle))),
        axis(heading(settings[kLightAngle] / 360)),
        swing(light_turns(settings, kLightAngle) - settings[kLightAngle] / 360),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        foil(rgb(settings[kFoilColor])),
        grooves(settings[kGrooves]),
        calm_shadows(settings[kCalmShadows]),
        unit(facts.unit),
        head(facts.head) {}

  // From -1 to 1 across the grooves. `distance` is in pattern pixels.
  static HWY_INLINE Real ruling(const Fragment& fragment, Real distance) {
    return sine(distance * kRulingRate) * resolved(kRulingRate * fragment.pixel);
  }

  // The distance across the sitter's lines, which bend over the face.
  static HWY_INLINE Real across_lines(const Fragment& fragment) {
    return dot(fragment.at, {0.3, 0.954}) - 0.24 * fragment[kBulge];
  }

  // A band of colour that crosses the whole card, and is bent by the method's picture.
  HWY_INLINE Real sweep(const Fragment& fragment) const {
    constexpr double kPeriod = 620;
    constexpr double kByMelting = 0.3;
    return dot(fragment.at - centre, light) / (kPeriod * unit) + kByMelting * fragment[kMelted];
  }

  // Foil mirrors a dark room, so its shadows are deep, and as cool as its colours are strong.
  HWY_INLINE Rgb metal(Real level, Real hue, Real skin) const {
    constexpr Tint kNight{0.1, 0.16, 0.42};
    const Rgb shadow = mix(foil * foil * 0.22, gray(0.4) * kNight, inks_for(rainbow));
    const Rgb plain =
        ramp(shadow * 0.45, mix(shadow, foil, 0.58), mix(foil, gray(1), 0.85), saturate(level));
    const Real colorful = rainbow * mix(1.35, 0.55, skin) * level * (1.08 - level);
    return saturate(plain + iridescence(hue, skin) * colorful);
  }

  HWY_INLINE Surface surface(Rgb color, Real height) const {
    return {color, height, foil_roughness(shine)};
  }

  // Rays spread from the head. Each is a facet with its own lean, so it has its own light and hue.
  HWY_INLINE Rgb sunburst(const Fragment& fragment, const Sitting& sitting) const {
    constexpr double kRays = 44;
    constexpr uint32_t kSalt = 23;
    const Point from_head = turned_to(fragment.at - centre, axis);
    const Real radius = length(from_head) + 1e-3;
    const Point way = from_head * (1 / radius);
    const Real half_turns = angle_of(way.x, abs(way.y));
    const Real turns = pick(way.y < 0, 1 - half_turns, half_turns);
    const Real pixel = fragment.pixel * (kRays / 6.2832) / radius;
    const Real across = fraction(turns * kRays) * 2 - 1;
    const Real facet = across * saturate((1 - abs(across)) / (2 * pixel)) * resolved(pixel);
    const Real streaks = noise(way * 70, kSalt) * resolved(12 * pixel);

    // Two sets of waves cross into a rose, as on a banknote.
    constexpr double kPetals = 22;
    const Real petals = sine(kPetals * turns) * 0.035 * radius;
    const Real rose =
        max(ruling(fragment, 0.42 * (radius + petals)), ruling(fragment, 0.42 * (radius - petals)));

    constexpr double kFacetHeight = 0.25;
    if (fragment.shows_map()) {
      return fragment.mapped(
          surface(metal(0.5, kLeadingHue, 0), kFacetHeight * grooves * square(saturate(rose))));
    }

    constexpr Span kLevelByFlash{0.1, 0.42};
    const Real flash =
        square(fused(cosine(2 * (turns + swing) + 0.25 * sweep(fragment)), 0.5, 0.5));
    const Real halo = square(smoothstep(300, -40, sitting.away / unit));
    const Real glow = mix(kLevelByFlash, flash * shine) + 0.42 * halo;
    const Real level =
        glow * (1 + 0.08 * facet + 0.08 * streaks +
                0.42 * grooves * (square(saturate(rose)) - 0.4) * resolved(0.2 * fragment.pixel));
    const Real hue =
        kLeadingHue + 0.13 * sine(2 * (turns + swing) + 0.3 * sweep(fragment)) + 0.015 * facet;
    return screen(metal(level, hue, 0), glitter(fragment, 0.12 * shine * flash));
  }

  HWY_INLINE Rgb engraved(const Fragment& fragment, const Sitting& sitting) const {
    const Point slope = fragment.point(kReliefX);
    const Point tilt = slope * (-1 / root(1 + dot(slope, slope)));
    const Real lit = relief_light(tilt, light, 0.6);
    // An arm must not turn green, and hair near the face takes the foil's colours by degrees.
    const Real nearness = smoothstep(1.5, 0.5, length(fragment.at - centre) / head);
    const Real skin = max(sitting.skin, 0.9 * max(sitting.warmth(), nearness));
    const Real bare = 1 - sitting.skin;
    const Real open = 1 - sitting.features;
    const Real brushing = fragment[kBrushing] * resolved(0.3 * fragment.pixel) * bare;
    const Real groove = ruling(fragment, across_lines(fragment));
    const Real glaze = inks_for(rainbow) * mix(0.4, 0.72, skin);
    if (fragment.shows_map()) {
      constexpr double kGrooveHeight = 0.12;
      return fragment.mapped(surface(
          mix(metal(sitting.tone, kLeadingHue, skin), sitting.color_at(sitting.tone, 1), glaze),
          fragment[kReliefHeight] + kGrooveHeight * grooves * open * groove));
    }

    const Real band =
        square(fused(cosine(1.3 * sweep(fragment) + 0.5 * dot(tilt, light) + 0.3), 0.5, 0.5));
    const Real gleam =
        shine * open *
        (0.13 * (1 - skin) * band + 0.14 * highlight(tilt, light, 0.36, 0.2) * sitting.tone);
    const Real tone = saturate(0.015 +
                               0.93 * mix(sitting.tone, eased(sitting.tone), 0.22) *
                                   (1 + mix(0.12, 0.26, bare) * lit * open) +
                               gleam * (1 + 0.5 * brushing));
    const Real level = tone + grooves * groove * mix(1.1, 0.7, skin) *
                                  (1 - 0.6 * sitting.features) * tone * (1 - tone);
    const Real hue = kLeadingHue +
                     0.2 * sine(sweep(fragment) + 0.5 * dot(tilt, light) + 0.45 * tone) +
                     0.03 * brushing;

    // A thin glaze of the photo's colours keeps the skin and the lips alive.
    const Rgb color = mix(metal(level, hue, skin), sitting.color_at(saturate(level), 1), glaze);
    const Rgb calmed =
        mix(color, gray(luma(color)), calm_shadows * bare * smoothstep(0.4, 0.05, tone));
    // The rays catch the sitter's edge, and the crests of the lines in the lights.
    const Real rim =
        square(smoothstep(-24, 0, sitting.away / unit)) * (0.45 + 0.55 * saturate(lit + 0.4));
    const Real caught =
        shine * open * (0.28 * rim + 0.3 * smoothstep(0.45, 0.9, tone) + 0.16 * bare * band);
    return screen(saturate(calmed), metal(0.68, hue, 0) * (caught * (1 + 0.8 * grooves * groove)));
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Sitting& sitting) const {
    thin_to_lines(fragment, kRulingRate * across_lines(fragment) - 0.25,
                  kRulingRate * fragment.pixel);
    return on_ground(
        sitting, sitting.share, [&]() HWY_ATTR { return engraved(fragment, sitting); },
        [&]() HWY_ATTR { return sunburst(fragment, sitting); });
  }

  Point centre;
  Point light;
  // The rays are cut along this, and stay while their flash swings with the light.
  Point axis;
  Real swing;
  Real shine;
  Real rainbow;
  Rgb foil;
  Real grooves;
  Real calm_shadows;
  Real unit;
  Real head;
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
