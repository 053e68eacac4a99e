// Where the inks under the key lie. See tints.h.
#if defined(VENEER_TINTS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_TINTS_INL_H
#undef VENEER_TINTS_INL_H
#else
#define VENEER_TINTS_INL_H
#endif

#include "effects/stripes/plate.h"
#include "effects/stripes/print-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// Lines swell with the ink's share until they close up, and taper to nothing. Where they can be no
// thinner than `thinnest` pattern pixels, they end one by one instead, so that no patch drops out.
HWY_INLINE Real tint_cover(const Fragment& fragment, const PlateFacts& plate, int tint,
                           double thinnest = 0) {
  constexpr double kFadeRate = 0.9;

  // About how much a share changes in a pattern pixel at a sharp edge.
  constexpr double kEdgeSlope = 0.8;
  const Real share = saturate(fragment[kTintShare + tint]);
  if (!any(share > 0)) return 0;
  const Point across{plate.tint_rates[tint].x, plate.tint_rates[tint].y};
  const Real rate = length(across);
  const Real phase = fused(fragment[kTintBend + tint], rate, dot(fragment.at, across));
  Real width =
      mix(share, coverage(share - 0.5, kEdgeSlope * fragment.pixel), saturate(fragment[kTintEdge]));
  if (thinnest > 0) {
    const Real least = thinnest * rate;
    const Real rank = mix(0.1, 1, spread_evenly(floor(phase)));
    width = pick(width > 1 - 0.5 * least, 1, pick(width > rank * least, max(width, least), 0));
  }
  const Real pixel = 1.1 * fragment.pixel * rate;
  return mix(width, under_lines(abs(fraction(phase) - 0.5), width, pixel),
             resolved(kFadeRate * pixel));
}

// For a stencil's `cut`: writes the row's colours, the last of which is the key's.
HWY_INLINE void cut_inks(const Fragment& fragment, const PlateFacts& plate, Real key) {
  const std::span<float* const> inks = fragment.row.color;
  for (int tint = 0; tint + 1 < std::ssize(inks); ++tint)
    store(tint_cover(fragment, plate, tint, kThinnestLine / fragment.row.scale),
          inks[tint] + fragment.x);
  store(key, inks.back() + fragment.x);
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
