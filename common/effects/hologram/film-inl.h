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

struct Print {
  Real tone;
  // What the ink lets through.
  Rgb filter;
  // How freely the film may play here: least on faces and fine detail.
  Real open;
};

// `inks` is how much of the photo's colour is printed.
HWY_INLINE Print print_of(const Spot& spot, Real calm_shadows, Real inks) {
  const Real level = luma(spot.photo);
  const Real tone = mix(level, spot.tone(kToneGain), 0.65);
  const Real trusted = 1 - calm_shadows * smoothstep(0.2, 0, level);
  const Real strength = trusted * (tone + 0.25) / (level + 0.25) * inks;
  return {tone, saturate(chroma(spot.photo) * strength + tone),
          (1 - 0.25 * spot[kDetail]) * (1 - 0.3 * spot[kFace])};
}

// What the film's colours add to silver. On skin they keep to rose, gold and lilac.
HWY_INLINE Rgb iridescence(Real hue, Real skin) {
  Rgb color = spectrum(hue);
  const Real greenness = max(color.g - color.r, 0);
  color.r = color.r + greenness * min(1.6 * skin, 1);
  color.g = color.g - 0.25 * skin * max(color.g - color.b, 0);
  color.b = color.b + greenness * 0.55 * (1 - color.b);
  return color - mix(0.55, luma(color), 0.6);
}

// The ruled lines that make the colours, from -1 to 1. They show only from close by.
HWY_INLINE Real rulings(const Spot& spot, Point across) {
  const Point turned = turned_to(spot.at, across);
  return noise(Point{turned.x * 2.2, turned.y * 0.05}, 9) * resolved(spot.pixel * 1.1);
}

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
