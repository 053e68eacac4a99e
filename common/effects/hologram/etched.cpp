// A print on grooved foil, like a collector's card. Grooves flash where they lie across the light,
// so spokes of colour spread from the subject and turn with it. Between them lies dark steel.
#include "effects/hologram/arguments.h"
#include "effects/hologram/finishes.h"
#include "effects/hologram/grooves.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/etched.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/film-inl.h"
#include "effects/hologram/sparkle-inl.h"
#include "shading/ridges-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Groove {
  // From -1 on the wall that is turned from the light to 1 on the other; 0 if too fine to show.
  Real wall;
  // From 0 in the furrow to 1 on the crest.
  Real crest;
  // 1 where it lies straight across the light.
  Real crossing;
  // 1 on the bright hairline that the burin leaves along the crest.
  Real burr;
};

// Its section is a V, whose flat walls meet in sharp edges.
HWY_INLINE Groove groove_at(const Fragment& fragment, Point light) {
  constexpr double kFadeRate = 0.9;
  constexpr Span kWhole{0, 0.5};
  constexpr Linear kEdgeByPixel{.base = 0.02, .gain = 3.6};
  const Pattern& planes = fragment.row.pattern;
  const Ridge ridge = ridge_at(fragment.at * 0.5, planes[kGrooveRateX].values,
                               planes[kGrooveRateY].values, planes[kGroovePhase].values);
  const Real pixel = ridge.rate * fragment.pixel * 0.5;
  const Real shown = resolved(kFadeRate * pixel) * smoothstep(kWhole, ridge.firmness);
  thin_to_lines(fragment, ridge.offset, pixel);
  const Real side = clamp(sine(ridge.offset) / min(linear(kEdgeByPixel, pixel), 1), -1, 1);
  const Real across = dot(ridge.across, light);
  constexpr double kBurrWidth = 0.07;
  const Real spread = kBurrWidth + pixel;
  const Real burr = saturate(1 - abs(ridge.offset) / spread) * (kBurrWidth / spread);
  return {side * across * shown, fused(0.5 - 2 * abs(ridge.offset), shown, 0.5), square(across),
          mix(kBurrWidth, burr, shown)};
}

// The flash at which the sheet leaves the picture as light as it was.
constexpr double kEvenFlash = 0.62;

// The light that the rings throw. Colour must come from this smooth field, and not from the grooves
// themselves, or skin breaks out in blotches.
struct Spokes {
  // From 0 between them to about 1.
  Real flash;
  Real hue;
  // From 0 at the subject to 1 well away from it.
  Real far;
};

// `bend` turns them, in turns.
HWY_INLINE Spokes spokes_at(const Fragment& fragment, Point centre, Point light, Real bend) {
  constexpr Span kAwayInSides{0.03, 0.3};
  const Size size = fragment.row.pattern.tiling.tile_in(fragment.row.pattern[0].values.size());
  const Point from_subject = turned_to(fragment.round_tile(fragment.at - centre), light) *
                             (2.0 / (size.width + size.height));
  const Real away = length(from_subject) + 1e-4;
  const Real far = smoothstep(kAwayInSides, away);
  const Point way = turned_to(from_subject, heading(bend)) * (1 / away);

  // A strong pair lies along the light, a narrower pair across it, and four thin ones between.
  constexpr double kCoreShare = 0.35;
  constexpr double kCrossPair = 0.8;
  constexpr double kThinSpokes = 0.3;
  const auto eighth_power = [](Real a) HWY_ATTR { return square(square(square(a))); };
  const Real along = eighth_power(way.x);
  const Real flash = mix(along, eighth_power(along), kCoreShare) +
                     kCrossPair * square(square(eighth_power(way.y))) +
                     kThinSpokes * eighth_power(eighth_power(2 * way.x * way.y));

  // Each is a bundle of rays, as on spun metal.
  constexpr double kRayStrength = 0.2;
  constexpr double kRayRate = 16;
  constexpr double kFineRayRate = 60;
  constexpr uint32_t kRaySalt = 21;
  const Point unbent = from_subject * (1 / away);
  const Real rays =
      noise(unbent * kRayRate, kRaySalt) + 0.5 * noise(unbent * kFineRayRate, kRaySalt) * far;

  // A whole spectrum lies across each. Where they would meet in a point, the light is even.
  constexpr Span kApartInSides{0, 0.13};
  constexpr double kHueAcross = 1.2;
  constexpr double kHueOutwards = 0.8;
  constexpr double kHueRays = 0.03;
  return {
      mix(kEvenFlash, flash * fused(rays * far, kRayStrength, 1), smoothstep(kApartInSides, away)),
      (kHueAcross * way.x * way.y + kHueRays * rays) * far + kHueOutwards * away, far};
}

struct Etched {
  HWY_INLINE Etched(const Settings& settings, const GrooveFacts& facts)
      : centre{facts.centre.x, facts.centre.y},
        light(heading(light_turns(settings, kLightAngle))),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        foil(rgb(settings[kFoilColor])),
        grooves(settings[kGrooves]),
        calm_shadows(settings[kCalmShadows]) {}

  // The bare foil: dark steel, and in the spokes bright metal that throws colours.
  HWY_INLINE static Rgb sheet(Rgb thrown, Real flash) {
    constexpr Tint kSteel{0.47, 0.49, 0.55};
    constexpr Span kInSpoke{0, 0.4};
    constexpr double kSpokeLight = 1.25;
    constexpr Linear kColorInSpoke{.base = 1.3, .gain = -0.7};
    return mix(kSteel, gray(kSpokeLight), flash) +
           thrown * (smoothstep(kInSpoke, flash) * linear(kColorInSpoke, flash));
  }

  // The crests stand through the ink, so the darkest parts still catch the light.
  HWY_INLINE static Rgb caught(Rgb thrown, Real flash, const Groove& groove, Real depth) {
    constexpr double kThrownStrength = 1.5;
    constexpr double kMetalStrength = 0.72;
    constexpr double kSpokeStrength = 0.72;
    constexpr double kSteelSheen = 0.11;
    constexpr double kUncut = 0.5;
    const Real crests = mix(kUncut, square(groove.crest) + 0.5 * max(groove.wall, 0), depth);
    const Rgb spoke = saturate(thrown * kThrownStrength + kMetalStrength);
    return (spoke * (kSpokeStrength * flash) + kSteelSheen) * crests;
  }

  // Glints run along the walls that face the light squarely, and along the picture's raised edges.
  HWY_INLINE Real glint(const Groove& groove, Real flash, Real embossed, Real tone,
                        Real depth) const {
    constexpr double kWallGlint = 1;
    constexpr double kBurrGlint = 5.5;
    constexpr double kBurrOnSteel = 0.3;
    constexpr double kEdgeGlint = 0.42;
    constexpr Span kThroughInk{0.35, 1};
    const Real wall = kWallGlint * depth * square(square(max(groove.wall, 0) * flash));
    const Real burr = kBurrGlint * depth * groove.burr * (flash + kBurrOnSteel * groove.crossing);
    return shine * ((wall + burr) * mix(kThroughInk, tone) + kEdgeGlint * square(max(embossed, 0)));
  }

  // A metal's shadows have its colour several times over, and its highlights hardly at all.
  HWY_INLINE Rgb in_metal(Rgb silver) const {
    constexpr double kPaleHighlights = 0.85;
    constexpr double kDimmedShare = 0.3;
    constexpr double kPureAt = 0.62;
    const Real level = luma(silver);
    const Rgb tint = mix(mix(foil * foil, foil, saturate(level * (1 / kPureAt))), gray(1),
                         kPaleHighlights * smoothstep(kPureAt, 1, level));
    return saturate(silver * tint * (1 / mix(luma(tint), 1, kDimmedShare)));
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    // The picture is pressed into the foil, and the film's thickness varies: both bend the spokes.
    constexpr double kEmbossHeight = 2;
    constexpr double kEmbossBend = 0.014;
    constexpr double kFilmBend = 0.06;
    const Real embossed = soft_limit(-dot(fragment.point(kEmbossX), light) * kEmbossHeight);
    const Real film = fragment[kThickness] - 0.5;
    const Spokes spokes =
        spokes_at(fragment, centre, light, kEmbossBend * embossed + kFilmBend * film);

    // Ink lies thick on the subject, and thins out away from it. Skin is hardly etched.
    constexpr Span kBareAway{0.28, 1};
    constexpr Span kInkAway{1, 0.62};
    constexpr Span kSurelySkin{0.05, 0.85};
    constexpr double kBareBesideSkin = 0.55;
    constexpr double kSkinUncut = 0.8;
    constexpr Span kSkinAway{1, 0.75};
    const Real skin = smoothstep(kSurelySkin, fragment[kFace]) * mix(kSkinAway, spokes.far);
    const Real bare = mix(kBareAway, max(spokes.far, kBareBesideSkin * (1 - skin)));
    const Real depth = grooves * (1 - kSkinUncut * skin);
    const Overprint print = overprint_at(
        fragment, calm_shadows, inks_for(rainbow) * mix(kInkAway, spokes.far * (1 - skin)));

    constexpr Span kFlashByCrossing{0.7, 1.1};
    constexpr double kFilmHue = 0.7;
    constexpr double kEmbossHue = 0.12;
    constexpr Span kColorAway{0.4, 1};
    constexpr double kWallHue = 0.04;
    constexpr double kSkinCalms = 0.75;
    const Groove groove = groove_at(fragment, light);
    if (fragment.shows_map()) {
      constexpr double kGrooveDepth = 0.7;
      constexpr double kEmbossShare = 0.25;
      const Surface film = film_surface(
          fragment, print, 0, rainbow * bare, shine,
          kGrooveDepth * depth * (groove.crest - 1) + kEmbossShare * fragment[kEmboss]);
      return fragment.mapped({in_metal(film.color), film.height, film.roughness});
    }
    const Real flash = mix(saturate(spokes.flash * mix(kFlashByCrossing, groove.crossing)),
                           kEvenFlash, kSkinCalms * skin);
    const Real hue = spokes.hue + kFilmHue * film + kEmbossHue * embossed + kWallHue * groove.wall;
    const Rgb thrown = iridescence(hue, fragment[kFace]) *
                       (rainbow * (1 - kSkinCalms * skin) * mix(kColorAway, spokes.far));

    constexpr double kWallLight = 0.5;
    constexpr double kFurrowShade = 0.75;
    constexpr double kEmbossLight = 0.22;
    constexpr double kThinnedInk = 0.15;
    const Real relief = depth * (kWallLight * groove.wall + kFurrowShade * (groove.crest - 0.5)) +
                        kEmbossLight * embossed;
    const Rgb ink = mix(print.filter, root(print.filter), kThinnedInk * spokes.far * (1 - skin));
    Rgb color = saturate(ink * mix(gray(1), sheet(thrown, flash) * (1 + relief), bare));

    constexpr double kStarShare = 0.6;
    constexpr Span kOffSkin{0.2, 0};
    const Real open = square(bare) * (1 - kSkinCalms * skin);
    color = screen(color, saturate(caught(thrown, flash, groove, depth) * open));
    color = screen(color, gray(saturate(glint(groove, flash, embossed, print.tone, depth) * open)));
    return screen(in_metal(color), gray(stars(fragment, kStarShare * shine * rainbow * flash *
                                                            bare * smoothstep(kOffSkin, skin))));
  }

  Point centre;
  Point light;
  Real shine;
  Real rainbow;
  Rgb foil;
  Real grooves;
  Real calm_shadows;
};

void draw_etched(const OverlayRow& row, const Settings& settings) {
  shade(row, Etched(settings, row.pattern.facts_as<GrooveFacts>()));
}

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::hologram {

HWY_EXPORT(draw_etched);

const Finish& etched() {
  static const Finish declaration = on_grooves(
      {"etched", N_("Etched foil")}, {&kLightAngle, &kShine, &kRainbow, &kFoilColor, &kGrooves},
      [](const OverlayRow& row, const Settings& settings) {
        HWY_DYNAMIC_DISPATCH(draw_etched)(row, settings);
      });
  return declaration;
}

}  // namespace veneer::hologram
#endif
