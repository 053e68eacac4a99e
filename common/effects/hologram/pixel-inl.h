// A vector of RGB pixels. Highway includes this once for each CPU target.
#if defined(VENEER_HOLOGRAM_PIXEL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_HOLOGRAM_PIXEL_INL_H
#undef VENEER_HOLOGRAM_PIXEL_INL_H
#else
#define VENEER_HOLOGRAM_PIXEL_INL_H
#endif

#include <array>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

using RgbRow = std::array<float*, 3>;

struct Rgb {
  Floats r, g, b;

  static HWY_INLINE Rgb at(const RgbRow& row, int x) {
    return {load(row[0] + x), load(row[1] + x), load(row[2] + x)};
  }

  HWY_INLINE void put(const RgbRow& row, int x) const {
    store(r, row[0] + x);
    store(g, row[1] + x);
    store(b, row[2] + x);
  }

  HWY_INLINE Floats total() const { return r + g + b; }

  HWY_INLINE Rgb times(Floats factor) const {
    const Floats white = splat(255);
    return {hn::Min(r * factor, white), hn::Min(g * factor, white), hn::Min(b * factor, white)};
  }
};

// Levels, with what it takes to turn them into ratios.
struct Shares {
  HWY_INLINE explicit Shares(const Rgb& levels)
      : levels(levels), total(levels.total()), inverse(splat(1) / total) {}

  // Black, which the paper leaves undefined, has ratios of a third each.
  HWY_INLINE Rgb ratios() const {
    const auto lit = total > splat(1e-3F);
    const Floats third = splat(1.0F / 3);
    return {hn::IfThenElse(lit, levels.r * inverse, third),
            hn::IfThenElse(lit, levels.g * inverse, third),
            hn::IfThenElse(lit, levels.b * inverse, third)};
  }

  Rgb levels;
  Floats total;
  Floats inverse;
};

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
