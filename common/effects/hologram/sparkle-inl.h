// Points of light on a film. They depend only on the place, and read no plane of the pattern.
#if defined(VENEER_SPARKLE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_SPARKLE_INL_H
#undef VENEER_SPARKLE_INL_H
#else
#define VENEER_SPARKLE_INL_H
#endif

#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::hologram::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// Flecks of glitter, each a tiny mirror of its own colour. `share` of them flash.
HWY_INLINE Rgb glitter(const Fragment& fragment, Real share) {
  constexpr Axis kGridAxis{0.8, 0.6};
  constexpr double kRate = 1.3;
  constexpr uint32_t kSalt = 5;

  const Real pixel = fragment.pixel * kRate;
  const auto [fleck, within] = cell_at(turned_to(fragment.position(), kGridAxis) * kRate, kSalt);

  // A diamond that stays within its cell, and dims once a pixel is wider than it is.
  constexpr Linear kMiddle{.base = 0.35, .gain = 0.3};
  constexpr double kReach = 0.3;
  const Point middle{linear(kMiddle, fleck.first()), linear(kMiddle, fleck.second())};
  const Point offset = within - middle;
  const Real inside =
      coverage(kReach - abs(offset.x) - abs(offset.y), pixel) * saturate(2 * kReach / pixel);

  constexpr double kColorful = 0.6;
  constexpr double kWhite = 0.4;
  constexpr double kOnset = 4;
  const Rgb color = spectrum(fleck.fourth()) * kColorful + kWhite;
  const Real flash = saturate(kOnset * (share - fleck.third()));
  return color * (inside * flash);
}

// Four-pointed stars, at most one to a cell. `share` of them flash.
HWY_INLINE Real stars(const Fragment& fragment, Real share) {
  constexpr Axis kGridAxis{0.966, 0.259};
  constexpr double kCell = 44;
  constexpr Linear kSize{.base = 4, .gain = 10};
  constexpr uint32_t kSalt = 11;
  const auto [random, within] =
      cell_at(turned_to(fragment.position(), kGridAxis) * (1 / kCell), kSalt);
  const Real size = linear(kSize, square(random.third()));
  const Point free = Point{random.first() - 0.5, random.second() - 0.5} * (kCell - 2 * size);
  const Point offset = (within - Point{0.5, 0.5}) * kCell - free;

  // A ray is widened by a pixel, and dimmed to make up for most of that.
  constexpr Linear kRayWidth{.base = 0.1, .gain = 0.9};
  constexpr double kMadeUp = 0.7;
  const Real along = max(abs(offset.x), abs(offset.y));
  const Real across = min(abs(offset.x), abs(offset.y));
  const Real taper = square(saturate(1 - along / size));
  const Real width = linear(kRayWidth, taper) + fragment.pixel;
  const Real ray =
      saturate(1 - across / width) * taper * (width - kMadeUp * fragment.pixel) / width;

  constexpr double kRayStrength = 1.7;
  constexpr double kGlowStrength = 0.7;
  constexpr double kOnset = 6;
  const Real glow = square(square(saturate(1 - length(offset) / size)));
  const Real flash = saturate(kOnset * (share - random.fourth()));
  return saturate(kRayStrength * ray + kGlowStrength * glow) * flash;
}

}  // namespace veneer::hologram::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
