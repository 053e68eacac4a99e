// Lines and paper, for any print. They read no plane of the pattern.
#if defined(VENEER_PRINT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_PRINT_INL_H
#undef VENEER_PRINT_INL_H
#else
#define VENEER_PRINT_INL_H
#endif

#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// The share of a pixel that lines cover. All is in periods: how far the pixel is from the middle of
// the nearest line, the lines' width, and the pixel's.
HWY_INLINE Real under_lines(Real away, Real width, Real pixel) {
  const auto ink_before = [&](Real at) HWY_ATTR {
    return fused(floor(at), width, min(fraction(at), width));
  };
  const Real centre = fused(width, 0.5, away);
  return (ink_before(centre + pixel * 0.5) - ink_before(centre - pixel * 0.5)) / pixel;
}

// The faint tooth of rag paper, as a factor near 1.
HWY_INLINE Real tooth(const Fragment& fragment) {
  constexpr double kToothStrength = 0.014;
  constexpr Axis kGridAxis{0.8, 0.6};
  constexpr double kRate = 1.3;
  constexpr double kFadeRate = 0.65;
  constexpr uint32_t kSalt = 7;
  return 1 + kToothStrength * noise(turned_to(fragment.at, kGridAxis) * kRate, kSalt) *
                 resolved(kFadeRate * fragment.pixel);
}

// A pixel that is inked by this share. Where the paper is not opaque, the pixel's alpha is thinned
// and the ink is more of what remains.
HWY_INLINE Rgb printed_on(const Fragment& fragment, Rgb paper, Real paper_opacity, Rgb ink,
                          Real inked) {
  fragment.give(Channel::kInk, inked);
  if (!fragment.is_asked(Channel::kCover)) return mix_light(paper, ink, inked);
  const Real kept = fused(1 - inked, paper_opacity, inked);
  fragment.give(Channel::kCover, kept);
  return mix_light(paper, ink, saturate(inked / max(kept, 1e-9)));
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
