// Lines and paper, for any print. They read no plane of the pattern.
#if defined(VENEER_PRINT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_PRINT_INL_H
#undef VENEER_PRINT_INL_H
#else
#define VENEER_PRINT_INL_H
#endif

#include "effects/stripes/arguments.h"
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// In the picture's pixels. Any thinner, and a stencil's slanting line would fall apart into dots.
constexpr double kThinnestLine = 1.7;

// The faint tooth of rag paper, as a factor near 1.
HWY_INLINE Real tooth(const Fragment& fragment) {
  constexpr double kToothStrength = 0.014;
  constexpr Axis kGridAxis{0.8, 0.6};
  constexpr double kRate = 1.3;
  constexpr double kFadeRate = 0.65;
  constexpr uint32_t kSalt = 7;
  return 1 + kToothStrength * noise(turned_to(fragment.position(), kGridAxis) * kRate, kSalt) *
                 resolved(kFadeRate * fragment.pixel);
}

// Where a print thins out, its paper narrows to strips along the lines, and they taper with it.
// Returns what is left of `inked`. `lines(share)` is how much of the pixel lines cover that take
// that share of the paper, and `wanted` is the share that the tone asks for.
template <class Lines>
HWY_INLINE Real tapered(const Fragment& fragment, Real inked, Real wanted, const Lines& lines) {
  const Real there = fragment.presence();
  // Outlines and crossing lines lie between the strips, and must not all end at once.
  const Real kept = saturate(lines(there));
  const Real narrowed = saturate(lines(there * mix(wanted, 1, square(square(there)))));
  fragment.give(Channel::kKept, kept);
  return pick(there < 1, min(inked, narrowed / max(kept, 1e-6)), inked);
}

// The same lines for a stencil: whole pixels, and none too thin to hold. `thinnest` is a share.
template <class Lines>
HWY_INLINE Real tapered_stencil(const Fragment& fragment, Real inked, Real wanted, Real thinnest,
                                const Lines& lines) {
  return tapered(fragment, inked, wanted, [&](Real share) HWY_ATTR {
    const Real cover = pick(share > 0.5 * thinnest, lines(max(share, thinnest)), 0);
    return fragment.row.place.zoom < 1 ? cover : pick(cover > 0.5, 1, 0);
  });
}

// A print has no light to leave out. Its lines are cut into the plate, and their ink is smoother.
HWY_INLINE Rgb as_cut(const Fragment& fragment, Rgb color, Real inked, Real height = 0) {
  constexpr double kLineDepth = 0.6;
  constexpr Span kRoughnessByInk{0.9, 0.5};
  return fragment.mapped({color, height - kLineDepth * inked, mix(kRoughnessByInk, inked)});
}

// A pixel that is inked by this share. Where the paper is not opaque, the pixel's alpha is thinned
// and the ink is more of what remains.
HWY_INLINE Rgb printed_on(const Fragment& fragment, Rgb paper, Real paper_opacity, Rgb ink,
                          Real inked) {
  if (fragment.leaves_out(Channel::kInk)) inked = 0;
  fragment.give(Channel::kInk, inked);
  if (!fragment.is_asked(Channel::kCover))
    return as_cut(fragment, mix_light(paper, ink, inked), inked);
  const Real kept = fused(1 - inked, paper_opacity, inked);
  fragment.give(Channel::kCover, kept);
  return mix_light(paper, ink, saturate(inked / max(kept, 1e-9)));
}

// The same in the pattern's inks, if it has a palette. `inked` is then the key's share, and
// tint(number) that of an ink beneath it.
template <class TintCover>
HWY_INLINE Rgb printed_on(const Fragment& fragment, Rgb paper, Real paper_opacity, Rgb ink,
                          Real inked, const TintCover& tint) {
  const std::vector<Swatch>& inks = fragment.row.pattern.palette;
  if (inks.empty()) return printed_on(fragment, paper, paper_opacity, ink, inked);
  const int count = static_cast<int>(inks.size());
  Real kept = fragment.is_asked(Channel::kCover) ? paper_opacity : 1;
  Rgb light = paper * paper;
  Real cover = 0;
  Real inked_by_any = 0;
  for (int i = 0; i < count - fragment.left_out(Channel::kInk); ++i) {
    cover = saturate(i == count - 1 ? inked : tint(i));
    kept = fused(1 - cover, kept, cover);
    inked_by_any = fused(1 - cover, inked_by_any, cover);
    const Rgb own = rgb(inks[i].levels);
    light = blend(light, own * own, saturate(cover / max(kept, 1e-9)));
  }
  fragment.give(Channel::kInk, cover);
  fragment.give(Channel::kCover, kept);
  return as_cut(fragment, root(light), inked_by_any);
}

// For a finish whose inks were drawn in an earlier pass.
struct Printer {
  HWY_INLINE explicit Printer(const Settings& settings)
      : ink(rgb(settings[kInkColor])),
        paper(rgb(settings[kPaperColor])),
        paper_opacity(settings[kPaperOpacity]) {}

  static HWY_INLINE Real key(const Fragment& fragment) {
    return load(fragment.row.underlay.back() + fragment.x);
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment, Real inked) const {
    return printed_on(fragment, paper, paper_opacity, ink, inked, [&](int tint) HWY_ATTR {
      return load(fragment.row.underlay[tint] + fragment.x);
    });
  }

  Rgb ink;
  Rgb paper;
  Real paper_opacity;
};

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
