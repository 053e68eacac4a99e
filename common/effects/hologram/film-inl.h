// What foil and shards share: the picture as transparent ink on a mirror, and its colours.
#if defined(VENEER_FILM_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_FILM_INL_H
#undef VENEER_FILM_INL_H
#else
#define VENEER_FILM_INL_H
#endif

#include "effects/hologram/arguments.h"
#include "effects/hologram/film.h"
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Overprint {
  Real tone;
  // What the ink lets through.
  Rgb filter;
  // How freely the film may play here: least on faces and fine detail.
  Real open;
};

// A film with no rainbow is printed in black alone. The inks come in faster than the rainbow does.
HWY_INLINE Real inks_for(Real rainbow) {
  constexpr double kPace = 1.7;
  return min(rainbow * kPace, 1);
}

// `inks` is how much of the photo's colour is printed.
HWY_INLINE Overprint overprint_at(const Fragment& fragment, Real calm_shadows, Real inks) {
  constexpr double kToneMapped = 0.65;
  const Real level = luma(fragment.photo);
  const Real tone = mix(level, fragment.tone(kToneGain), kToneMapped);

  // The colour of a deep shadow is mostly noise.
  constexpr Span kDeepShadow{0.2, 0};
  constexpr double kToe = 0.25;
  const Real trusted = 1 - calm_shadows * smoothstep(kDeepShadow, level);
  const Real strength = chroma_gain(trusted, level, tone, kToe) * inks;

  constexpr double kDetailCloses = 0.25;
  constexpr double kFaceCloses = 0.3;
  const Real open = (1 - kDetailCloses * fragment[kDetail]) * (1 - kFaceCloses * fragment[kFace]);
  return {tone, saturate(chroma(fragment.photo) * strength + tone), open};
}

// What the film's colours add to silver. On skin they keep to rose, gold and lilac.
HWY_INLINE Rgb iridescence(Real hue, Real skin) {
  constexpr double kGreenToGoldOnSkin = 1.6;
  constexpr double kGoldToRoseOnSkin = 0.25;
  constexpr double kGreenToCyan = 0.55;
  Rgb color = spectrum(hue);
  const Real greenness = max(color.g - color.r, 0);
  color.r = color.r + greenness * min(kGreenToGoldOnSkin * skin, 1);
  color.g = color.g - kGoldToRoseOnSkin * skin * max(color.g - color.b, 0);
  color.b = color.b + greenness * kGreenToCyan * (1 - color.b);

  // Most of a hue's own brightness is taken out, so that it does not draw over the picture.
  constexpr double kMeanLuma = 0.55;
  constexpr double kLevelled = 0.6;
  return color - mix(kMeanLuma, luma(color), kLevelled);
}

// From a mirror to a dull sheet.
HWY_INLINE Real foil_roughness(Real shine) { return mix(0.42, 0.1, shine); }

// The printed film without light. It keeps the colours that come from its thickness alone.
HWY_INLINE Surface film_surface(const Fragment& fragment, const Overprint& print, Real hue,
                                Real rainbow, Real shine, Real height) {
  constexpr double kHueByThickness = 1.6;
  constexpr double kSilver = 0.92;
  constexpr double kColorStrength = 0.55;
  constexpr double kDarkestInk = 0.06;
  constexpr double kInkRoughness = 0.22;
  const Rgb thrown = iridescence(hue + kHueByThickness * fragment[kThickness], fragment[kFace]);
  return {saturate(thrown * (kColorStrength * rainbow) + kSilver) * (print.filter + kDarkestInk),
          height, foil_roughness(shine) + kInkRoughness * (1 - print.tone)};
}

// Where the foil thins out, it runs out in tapering lines. `phase` and `pixel` are in lines.
HWY_INLINE void thin_to_lines(const Fragment& fragment, Real phase, Real pixel) {
  if (!fragment.thins()) return;
  const Real there = fragment.presence();
  const Real lines = under_lines(abs(phase - floor(phase + 0.5)), there, pixel);
  fragment.give(Channel::kKept, mix(there, lines, resolved(0.6 * pixel)));
}

// The ruled lines that make the colours, from -1 to 1. They show only from close by.
HWY_INLINE Real rulings(const Fragment& fragment, Point across) {
  constexpr double kRateAcross = 2.2;
  constexpr double kRateAlong = 0.05;
  constexpr double kFadeRate = 1.1;
  constexpr uint32_t kSalt = 9;
  return noise(stretched(turned_to(fragment.position(), across), kRateAcross, kRateAlong), kSalt) *
         resolved(fragment.pixel * kFadeRate);
}

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
