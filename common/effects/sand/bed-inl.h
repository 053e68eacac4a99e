// The grain under a pixel. Each pattern pixel has one, a little off its place.
#if defined(VENEER_BED_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_BED_INL_H
#undef VENEER_BED_INL_H
#else
#define VENEER_BED_INL_H
#endif

#include "effects/sand/arguments.h"
#include "effects/sand/bed.h"
#include "effects/sand/grain-inl.h"
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

HWY_INLINE Grain grain_at(const Fragment& fragment) {
  const Grain grain =
      grain_at(fragment.position(), fragment.pixel, grains_along_pixel(fragment.row.scale));
  scatter_where_thin(fragment, grain);
  return grain;
}

// Grains bounce as they are poured, so some have the tone of a place nearby and edges scatter.
HWY_INLINE Real poured_tone(const Fragment& fragment, const Grain& grain) {
  constexpr Span kBounceByOpen{2, 14};
  constexpr Span kOwnToneByShape{0.25, 0.8};
  constexpr uint32_t kSalt = 2;
  const Random fall = rehash(grain.random, kSalt);
  const Real bounce = square(square(fall.first())) * mix(kBounceByOpen, fragment[kOpen]);
  const Point from = floor(grain.cell + Point{0.5, 0.5} + heading(fall.second()) * bounce);
  return mix(fragment.tone(kToneGain), fragment.in_cell(kTone, from),
             grain.inside * mix(kOwnToneByShape, grain.shaped));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
