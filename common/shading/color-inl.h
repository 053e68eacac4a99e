// Colours for shaders: perceptual, from 0 to 1.
#if defined(VENEER_COLOR_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_COLOR_INL_H
#undef VENEER_COLOR_INL_H
#else
#define VENEER_COLOR_INL_H
#endif

#include "image/color.h"
#include "shading/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

struct Rgb {
  Real r;
  Real g;
  Real b;
};

// A constant colour, or a constant factor for each channel.
struct Tint {
  double r;
  double g;
  double b;

  HWY_INLINE operator Rgb() const { return {r, g, b}; }
};

HWY_INLINE Rgb gray(Real level) { return {level, level, level}; }
HWY_INLINE Rgb rgb(Color color) {
  return {color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0};
}

HWY_INLINE Rgb operator+(Rgb a, Rgb b) { return {a.r + b.r, a.g + b.g, a.b + b.b}; }
HWY_INLINE Rgb operator-(Rgb a, Rgb b) { return {a.r - b.r, a.g - b.g, a.b - b.b}; }
HWY_INLINE Rgb operator*(Rgb a, Rgb b) { return {a.r * b.r, a.g * b.g, a.b * b.b}; }
HWY_INLINE Rgb operator+(Rgb a, Real b) { return a + gray(b); }
HWY_INLINE Rgb operator-(Rgb a, Real b) { return a - gray(b); }
HWY_INLINE Rgb operator*(Rgb a, Real b) { return a * gray(b); }
HWY_INLINE Rgb saturate(Rgb a) { return {saturate(a.r), saturate(a.g), saturate(a.b)}; }
HWY_INLINE Rgb root(Rgb a) { return {root(a.r), root(a.g), root(a.b)}; }
HWY_INLINE Rgb mix(Rgb from, Rgb to, Real share) {
  return {mix(from.r, to.r, share), mix(from.g, to.g, share), mix(from.b, to.b, share)};
}

// Mixes light, as the eye does with what is too fine to tell apart. For edges within a pixel.
HWY_INLINE Rgb mix_light(Rgb from, Rgb to, Real share) {
  return root(mix(from * from, to * to, share));
}

// Adds light, ever less of it towards white.
HWY_INLINE Rgb screen(Rgb a, Rgb light) { return a + light * saturate(gray(1) - a); }

HWY_INLINE Real luma(Rgb a) { return fused(a.r, 0.299, fused(a.g, 0.587, a.b * 0.114)); }
// What is left without the luma.
HWY_INLINE Rgb chroma(Rgb a) { return a - luma(a); }
HWY_INLINE Real colorfulness(Rgb a) { return max(max(a.r, a.g), a.b) - min(min(a.r, a.g), a.b); }

// The factor for the chroma of a colour that is brought from `level` to `tone`. `toe` keeps the
// noise of the shadows from being raised with them.
HWY_INLINE Real chroma_gain(Real strength, Real level, Real tone, double toe) {
  return strength * (tone + toe) / (level + toe);
}

// Through `dark` at 0, `middle` at a half and `light` at 1.
HWY_INLINE Rgb ramp(Rgb dark, Rgb middle, Rgb light, Real at) {
  return mix(mix(dark, middle, saturate(at * 2)), light, saturate(at * 2 - 1));
}

// Once round the hues in a turn, each channel from 0 to 1.
HWY_INLINE Rgb spectrum(Real turns) {
  return Rgb{cosine(turns), cosine(turns - 0.33), cosine(turns - 0.64)} * 0.5 + 0.5;
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
