// The grain under a pixel. Each pattern pixel has one, a little off its place.
#if defined(VENEER_BED_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_BED_INL_H
#undef VENEER_BED_INL_H
#else
#define VENEER_BED_INL_H
#endif

#include "effects/sand/arguments.h"
#include "effects/sand/bed.h"
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Grain {
  Dice dice;
  Point cell;
  // From its middle, and the width of a pixel, both in grains.
  Point offset;
  Real pixel;
  // 1 within it, falling to 0 where it meets the next. What differs from grain to grain is scaled
  // by this, which anti-aliases their edges.
  Real inside;
  // How far a pixel is small enough to show a grain's shape.
  Real shaped;
};

HWY_INLINE Grain grain_at(const Spot& spot) {
  // A large print has room for finer sand.
  const Real density = clamp(root(spot.row.scale / 3), 1, 1.6);
  const Real pixel = spot.pixel * density;
  const NearestSites sites = nearest_sites(spot.at * density, 0.5, 12);
  const Site site = sites.first;
  const Real shaped = resolved(0.7 * pixel);
  return {reroll(site.dice, 1),
          floor(spot.at - site.offset * (1 / density)),
          site.offset,
          pixel,
          mix(saturate(0.6 / pixel), saturate(sites.margin() / (0.6 * pixel)), shaped),
          shaped};
}

// Grains bounce as they are poured, so some have the tone of a place nearby and edges scatter.
HWY_INLINE Real poured_tone(const Spot& spot, const Grain& grain) {
  const Dice fall = reroll(grain.dice, 2);
  const Real bounce = square(square(fall.first())) * mix(2, 14, spot[kOpen]);
  const Point from = floor(grain.cell + Point{0.5, 0.5} + heading(fall.second()) * bounce);
  return mix(spot.tone(kToneGain), spot.in_cell(kTone, from),
             grain.inside * mix(0.25, 0.8, grain.shaped));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
