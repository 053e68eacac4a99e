// Yarn or sand that comes in only a few colours.
#if defined(VENEER_PALETTE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_PALETTE_INL_H
#undef VENEER_PALETTE_INL_H
#else
#define VENEER_PALETTE_INL_H
#endif

#include "shading/color-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// A colour as a mixture of stitches or grains in two of a palette's.
struct Dyes {
  Rgb nearest;
  Rgb other;
  // Of the other.
  Real share;

  // That of one mark, whose `luck` lies evenly between 0 and 1.
  HWY_INLINE Rgb picked(Real luck) const { return mix(nearest, other, pick(luck < share, 1, 0)); }
  // As they blend from afar.
  HWY_INLINE Rgb blended() const { return mix(nearest, other, share); }
};

HWY_INLINE Real hue_product(Rgb a, Rgb b) {
  const Rgb hues = chroma(a) * chroma(b);
  return hues.r + 3 * hues.g + 0.6 * hues.b;
}

// A stitch of the wrong hue stands out. But where no hue is near, the tone must decide, or the
// picture would lose its form.
HWY_INLINE Real hue_weight(Real hue_gap) {
  constexpr double kFarHue = 0.045;
  return 1.6 * kFarHue / (kFarHue + hue_gap);
}

// A float holds a packed colour exactly.
HWY_INLINE Rgb unpacked_color(Real packed) {
  const Real red = floor(packed * (1.0 / 65536));
  const Real rest = packed - red * 65536;
  const Real green = floor(rest * (1.0 / 256));
  return Rgb{red, green, rest - green * 256} * (1.0 / 255);
}

// A colour that is near one of the palette's is that alone.
HWY_INLINE Dyes dyes_of(const std::vector<Swatch>& palette, Rgb color) {
  constexpr Span kMixed{0.18, 0.82};
  Real first = palette[0].levels.packed;
  Real second = first;
  Real first_gap = 99;
  Real second_gap = 99;
  for (const Swatch& swatch : palette) {
    const Rgb off = color - rgb(swatch.levels);
    const Real hue_gap = hue_product(off, off);
    const Real gap = fused(hue_gap, hue_weight(hue_gap), square(luma(off)));
    const Mask is_first = gap < first_gap;
    second = pick(is_first, first, pick(gap < second_gap, swatch.levels.packed, second));
    second_gap = min(max(gap, first_gap), second_gap);
    first = pick(is_first, swatch.levels.packed, first);
    first_gap = min(gap, first_gap);
  }
  const Rgb nearest = unpacked_color(first);
  const Rgb other = unpacked_color(second);
  const Rgb way = other - nearest;
  const Rgb off = color - nearest;
  const Real weight = square(hue_weight(hue_product(off, off)));
  const Real share = (weight * hue_product(off, way) + luma(off) * luma(way)) /
                     (weight * hue_product(way, way) + square(luma(way)) + 1e-6);
  return {nearest, other, saturate((share - kMixed.from) * (1 / (kMixed.to - kMixed.from)))};
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
