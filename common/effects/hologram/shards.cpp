// Cracked-ice film: slivers of grating, each at its own angle. Only those that face the light flash
// with colour; the rest stay dull silver.
#include "effects/hologram/arguments.h"
#include "effects/hologram/film.h"
#include "effects/hologram/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/shards.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/film-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Shard {
  Random random;
  // From the middle of the plate that it broke from.
  Point offset;
  // To its nearest edge, in pattern pixels.
  Real margin;
};

// Each plate cracks in two, and most pieces crack again, several times. Cracks that pass near one
// point leave slivers.
HWY_INLINE Shard shard_at(const Position& at) {
  constexpr double kPlate = 58;
  constexpr double kUnevenness = 0.4;
  constexpr uint32_t kPlateSalt = 6;
  const NearestSites plates = nearest_sites(at * (1 / kPlate), kUnevenness, kPlateSalt);
  Shard shard{plates.first.random, plates.first.offset * kPlate, plates.margin() * kPlate};

  constexpr uint32_t kSureCracks = 2;
  constexpr uint32_t kMostCracks = 5;
  constexpr double kChanceToHold = 0.14;
  // How widely the first crack may miss the plate's middle, and how much more each later one.
  constexpr double kFirstMiss = 6;
  constexpr double kFurtherMiss = 9;
  constexpr uint32_t kCutSalt = 1;
  constexpr uint32_t kFarSideSalt = 2;
  Real is_whole = 0;
  for (uint32_t crack = 0; crack < kMostCracks; ++crack) {
    const Random cut = rehash(shard.random, kCutSalt);
    const Real miss = (cut.second() - 0.5) * (kFirstMiss + kFurtherMiss * crack);
    const Real side = dot(shard.offset, heading(cut.first())) + miss;
    if (crack >= kSureCracks) is_whole = pick(cut.third() < kChanceToHold, 1, is_whole);
    shard.margin = min(shard.margin, fused(is_whole, kPlate, abs(side)));
    shard.random = pick(side * (1 - is_whole) > 0, rehash(cut, kFarSideSalt), cut);
  }
  return shard;
}

// What a shard's grating makes of the light at a fragment.
struct Grating {
  Random random;
  // How far along it the fragment is, in turns of the light.
  Real along;
  // From 0 to 1: how squarely it faces the light.
  Real flash;
  Rgb thrown;
};

struct Shards {
  HWY_INLINE explicit Shards(const Settings& settings)
      : angle(light_turns(settings, kLightAngle)),
        light(heading(settings[kLightAngle] / 360)),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        calm_shadows(settings[kCalmShadows]) {}

  HWY_INLINE Grating grating_of(const Fragment& fragment, const Overprint& print,
                                const Shard& shard) const {
    constexpr uint32_t kSalt = 3;
    const Random random = rehash(shard.random, kSalt);
    const Point axis = heading(random.first());

    // The picture is pressed into the film, so its shapes run through each shard's flash.
    constexpr double kSweepPeriod = 420;
    constexpr double kShardPeriod = 110;
    constexpr double kByEmboss = 0.4;
    constexpr double kByTone = 0.3;
    constexpr double kByRulings = 0.025;
    // The flash comes round once in two turns of this.
    const Real half = in_whole_turns(dot(fragment.at, light) * (0.5 / kSweepPeriod),
                                     fragment.position(), light * (0.5 / kSweepPeriod));
    const Real sweep = 2 * half + fragment[kThickness];
    const Real along =
        dot(shard.offset * (1 / kShardPeriod) + fragment.point(kEmbossX) * kByEmboss, axis) +
        kByTone * print.tone + kByRulings * rulings(fragment, axis);

    constexpr double kTurnBySweep = 0.5;
    constexpr double kTurnAlong = 0.45;
    constexpr Span kFlashing{0.66, 1};
    const Real turn = random.first() + angle + kTurnBySweep * sweep + kTurnAlong * along;
    const Real flash = smoothstep(kFlashing, fused(cosine(turn), 0.5, 0.5));

    constexpr double kHueByChance = 0.4;
    constexpr double kHueAlong = 1.2;
    constexpr double kFaceFades = 0.55;
    const Real face = fragment[kFace];
    const Real hue = kHueByChance * random.second() + sweep + kHueAlong * along;
    return {random, along, flash, iridescence(hue, face) * (rainbow * (1 - kFaceFades * face))};
  }

  // Each shard has its own gray, with a slow wave across it.
  static HWY_INLINE Real silver(const Grating& grating) {
    constexpr double kDullest = 0.62;
    constexpr double kByChance = 0.3;
    constexpr double kWaveStrength = 0.14;
    constexpr double kWaveRate = 1.5;
    return kDullest + kByChance * grating.random.third() +
           kWaveStrength * cosine(kWaveRate * grating.along + grating.random.second());
  }

  // The mirror as it is seen through the ink.
  static HWY_INLINE Rgb printed_mirror(const Overprint& print, const Grating& grating, Real inside,
                                       Real face) {
    constexpr Linear kColorByFlash{.base = 0.2, .gain = 1.3};
    const Rgb shard = grating.thrown * linear(kColorByFlash, grating.flash) +
                      mix(silver(grating), 1, grating.flash);

    constexpr double kSeamSilver = 0.98;
    constexpr Span kShownByOpen{0.3, 1};
    constexpr double kFaceSpared = 0.45;
    const Real shown = inside * mix(kShownByOpen, print.open) * (1 - kFaceSpared * face);

    constexpr double kInkStrength = 0.98;
    constexpr double kDarkestInk = 0.04;
    return mix(gray(kSeamSilver), shard, shown) * (print.filter * kInkStrength + kDarkestInk);
  }

  // The light of a shard that flashes. A few of them blaze nearly white.
  HWY_INLINE Rgb flare(const Grating& grating) const {
    constexpr Span kBlazing{0.8, 1};
    const Real blaze = smoothstep(kBlazing, grating.random.fourth()) * grating.flash * shine;

    constexpr double kColorful = 1.6;
    constexpr Linear kWhiteByBlaze{.base = 0.42, .gain = 0.7};
    constexpr Span kStrengthByShine{0.3, 0.8};
    return saturate(grating.thrown * kColorful + linear(kWhiteByBlaze, blaze)) *
           (grating.flash * mix(kStrengthByShine, shine));
  }

  // Ink is never quite opaque, so the darkest parts still catch the light.
  HWY_INLINE Rgb caught_light(const Overprint& print, const Grating& grating, Real inside,
                              Real face) const {
    constexpr double kSeamGlint = 0.1;
    constexpr double kSeamGlintByShine = 0.25;
    constexpr double kHazeStrength = 0.1;
    const Real glint = kSeamGlint + kSeamGlintByShine * shine;
    const Real haze = kHazeStrength * grating.random.third();

    constexpr double kLightsSpared = 0.6;
    constexpr double kFaceSpared = 0.5;
    const Real caught =
        print.open * root(print.open) * (1 - kLightsSpared * print.tone) * (1 - kFaceSpared * face);
    return mix(gray(glint), flare(grating) + haze, inside) * caught;
  }

  // Each shard leans its own way, and is pressed down along its cracks.
  HWY_INLINE Surface surface(const Fragment& fragment, const Overprint& print, const Shard& shard,
                             const Grating& grating) const {
    constexpr double kLean = 0.07;
    constexpr double kEmbossShare = 0.3;
    constexpr double kCrackDepth = 0.5;
    constexpr Seam kCrack{.pixels = 1, .least = 0.8};
    constexpr double kRoughnessByChance = 0.14;
    const Real inside = eased(clear_of(kCrack, shard.margin, fragment.pixel));
    const Real leaning = kLean * dot(shard.offset, heading(grating.random.first()));
    Surface film =
        film_surface(fragment, print, grating.random.second(), rainbow * inside, shine,
                     mix(-kCrackDepth, leaning, inside) + kEmbossShare * fragment[kEmboss]);
    film.roughness = film.roughness + kRoughnessByChance * (grating.random.third() - 0.5) * inside;
    return film;
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    constexpr double kInks = 0.9;
    const Real face = fragment[kFace];
    const Overprint print = overprint_at(fragment, calm_shadows, inks_for(rainbow) * kInks);
    const Shard shard = shard_at(fragment.position());
    const Grating grating = grating_of(fragment, print, shard);

    // At its edge each shard meets the same thin, bright seam, which also anti-aliases it.
    constexpr Seam kSeam{.pixels = 0.7, .least = 0.1};
    const Real inside = clear_of(kSeam, shard.margin, fragment.pixel);
    if (fragment.thins()) {
      constexpr uint32_t kSalt = 4;
      fragment.give(Channel::kKept,
                    fragment.kept_whole(rehash(shard.random, kSalt).first(), inside, 1));
    }
    if (fragment.shows_map()) return fragment.mapped(surface(fragment, print, shard, grating));
    return screen(printed_mirror(print, grating, inside, face),
                  caught_light(print, grating, inside, face));
  }

  Real angle;
  Point light;
  Real shine;
  Real rainbow;
  Real calm_shadows;
};

void draw_shards(const OverlayRow& row, const Settings& settings) { shade(row, Shards(settings)); }

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::hologram {

HWY_EXPORT(draw_shards);

const Finish& shards() {
  static const Finish declaration =
      on_film({"shards", N_("Cracked-ice film")}, {&kLightAngle, &kShine, &kRainbow},
              [](const OverlayRow& row, const Settings& settings) {
                HWY_DYNAMIC_DISPATCH(draw_shards)(row, settings);
              });
  return declaration;
}

}  // namespace veneer::hologram
#endif
