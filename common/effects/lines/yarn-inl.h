// What any yarn does with light. It reads no plane of the pattern.
#if defined(VENEER_YARN_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_YARN_INL_H
#undef VENEER_YARN_INL_H
#else
#define VENEER_YARN_INL_H
#endif

#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::lines::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// Lighter or darker by a share. Light that has bounced between fibres is deeper in colour.
HWY_INLINE Rgb shadowed(Rgb yarn, Real lit) {
  constexpr Tint kShadowStrength{1.35, 1.42, 1.52};
  constexpr double kBounced = 0.75;
  return yarn * (gray(1) + (kShadowStrength - yarn * kBounced) * lit);
}

// From matt wool to silk.
HWY_INLINE Real yarn_roughness(Real sheen) { return mix(0.95, 0.38, sheen); }

// How much of the white in its gleam a yarn keeps. One of a palette must keep its colour, and white
// would gray it, the more so the deeper it is.
HWY_INLINE Real whiteness(const Fragment& fragment, Rgb yarn) {
  return fragment.has_palette() ? mix(0.12, 1, min(min(yarn.r, yarn.g), yarn.b)) : 1;
}

// What is kept of a weave that thins out: each thread ends by itself. `at` and `pixel` are in
// thread widths.
HWY_INLINE Real frayed(const Fragment& fragment, Point at, Real pixel) {
  constexpr double kHalfWidth = 0.42;
  constexpr double kTaper = 0.06;
  constexpr Span kGapsClose{0.7, 1};
  constexpr uint32_t kSalt = 8;
  const Real there = fragment.presence();
  // Weft and warp together cover as much as there is.
  const Real each = mix(1 - root(1 - there), there, 0.3) * (1 + kTaper);
  const auto thread = [&](Real across, Real set) HWY_ATTR {
    const Real rank = random_at({floor(across), set}, kSalt).first();
    const Real half = root(saturate((each - rank) * (1 / kTaper))) *
                      mix(kHalfWidth, 0.5 + pixel, smoothstep(kGapsClose, there));
    return coverage(half - abs(fraction(across) - 0.5), pixel) * saturate(2 * half / pixel);
  };
  return mix(there, max(thread(at.y, 0), thread(at.x, 1)), resolved(0.6 * pixel));
}

// Short, curled fibres that have worked loose: pieces of the level lines of a noise.
HWY_INLINE Real stray_hairs(const Position& at, Real pixel) {
  constexpr double kCurlRate = 0.45;
  constexpr double kLeastSlope = 0.01;
  constexpr uint32_t kCurlSalt = 6;
  const Swell curl = swell(at * kCurlRate, kCurlSalt);
  const Real away = abs(curl.height) / (length(curl.slope) * kCurlRate + kLeastSlope);

  constexpr double kHairWidth = 0.035;
  const Real spread = pixel + kHairWidth;
  const Real hair = saturate(1 - away / spread) * (2 * kHairWidth / spread);

  constexpr double kPieceRate = 0.9;
  constexpr Span kInPiece{0, 0.5};
  constexpr uint32_t kPieceSalt = 7;
  return hair * smoothstep(kInPiece, noise(at * kPieceRate, kPieceSalt));
}

}  // namespace veneer::lines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
