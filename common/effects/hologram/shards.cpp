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
  Dice dice;
  // From the middle of the plate that it broke from.
  Point offset;
  // To its nearest edge, in pattern pixels.
  Real margin;
};

// Each plate cracks in two, and most pieces crack again, several times. Cracks that pass near one
// point leave slivers.
HWY_INLINE Shard shard_at(Point at) {
  constexpr double kPlate = 58;
  constexpr uint32_t kMostCracks = 5;
  const NearestSites plates = nearest_sites(at * (1 / kPlate), 0.4, 6);
  Shard shard{plates.first.dice, plates.first.offset * kPlate, plates.margin() * kPlate};
  Real is_whole = 0;
  for (uint32_t crack = 0; crack < kMostCracks; ++crack) {
    const Dice cut = reroll(shard.dice, 1);
    const Real side =
        dot(shard.offset, heading(cut.first())) + (cut.second() - 0.5) * (6.0 + 9.0 * crack);
    if (crack > 1) is_whole = pick(cut.third() < 0.14, 1, is_whole);
    shard.margin = min(shard.margin, fused(is_whole, kPlate, abs(side)));
    shard.dice = pick(side * (1 - is_whole) > 0, reroll(cut, 2), cut);
  }
  return shard;
}

struct Shards {
  HWY_INLINE explicit Shards(const Settings& settings)
      : angle(settings[kLightAngle] / 360),
        light(heading(angle)),
        shine(settings[kShine]),
        rainbow(settings[kRainbow]),
        calm_shadows(settings[kCalmShadows]) {}

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Real face = spot[kFace];
    const Print print = print_of(spot, calm_shadows, min(rainbow * 1.7, 1) * 0.9);
    const Shard shard = shard_at(spot.at);
    const Dice dice = reroll(shard.dice, 3);

    // The picture is pressed into the film, so its shapes run through each shard's flash.
    const Real sweep = dot(spot.at, light) * (1.0 / 420) + spot[kThickness];
    const Point grating = heading(dice.first());
    const Real along = dot(shard.offset * (1.0 / 110) + spot.point(kEmbossX) * 0.4, grating) +
                       0.3 * print.tone + 0.025 * rulings(spot, grating);
    const Real facing = fused(cosine(dice.first() + angle + 0.5 * sweep + 0.45 * along), 0.5, 0.5);
    const Real flash = smoothstep(0.66, 1, facing);
    const Real blaze = smoothstep(0.8, 1, dice.fourth()) * flash * shine;
    const Rgb thrown = iridescence(0.4 * dice.second() + sweep + 1.2 * along, face) *
                       (rainbow * (1 - 0.55 * face));
    const Real silver = 0.62 + 0.3 * dice.third() + 0.14 * cosine(1.5 * along + dice.second());

    // At its edge each shard meets the same thin, bright seam, which also anti-aliases it.
    const Real inside = saturate(shard.margin / (0.7 * spot.pixel + 0.1));
    const Real own = inside * mix(0.3, 1, print.open) * (1 - 0.45 * face);
    const Rgb mirror =
        mix(gray(0.98), thrown * fused(flash, 1.3, 0.2) + mix(silver, 1, flash), own);
    const Rgb flare =
        saturate(thrown * 1.6 + fused(blaze, 0.7, 0.42)) * (flash * mix(0.3, 0.8, shine));
    const Real caught = print.open * root(print.open) * (1 - 0.6 * print.tone) * (1 - 0.5 * face);
    return screen(mirror * (print.filter * 0.98 + 0.04),
                  mix(gray(0.1 + 0.25 * shine), flare + 0.1 * dice.third(), inside) * caught);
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
