#include "effects/hologram/kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/kernel.cpp"
#include <hwy/foreach_target.h>

#include "effects/hologram/pixel-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

void calm_row(RgbRow row, int count, float strength) {
  const Floats doubt = splat(strength * strength * 44 * 44);
  for (int x = 0; x < count; x += kLanes) {
    const Rgb levels = Rgb::at(row, x);
    const Floats brightest = hn::Max(levels.r, hn::Max(levels.g, levels.b));
    const Floats signal = brightest * brightest;
    // m^4 / (m^4 + d^4) leaves all but the darkest pixels alone.
    const Floats trust =
        signal * signal / hn::MulAdd(signal, signal, hn::MulAdd(doubt, doubt, splat(1e-12F)));
    const Floats gray = levels.total() * splat(1.0F / 3);
    Rgb{mix(gray, levels.r, trust), mix(gray, levels.g, trust), mix(gray, levels.b, trust)}.put(row,
                                                                                                x);
  }
}

void set_row_total(RgbRow row, int count, const float* total) {
  for (int x = 0; x < count; x += kLanes) {
    const Floats wanted = hn::Max(load(total + x), splat(0));
    Rgb levels = Rgb::at(row, x);
    // As in the method's later iterations, what a clipped channel cannot hold goes to the others.
    for (int round = 0; round < 3; ++round) levels = Shares(levels).ratios().times(wanted);
    levels.put(row, x);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(calm_row);
HWY_EXPORT(set_row_total);

void hologram::calm_shadows(std::span<float* const> rgb, int count, float strength) {
  HWY_DYNAMIC_DISPATCH(calm_row)({rgb[0], rgb[1], rgb[2]}, count, strength);
}

void hologram::set_total(std::span<float* const> rgb, int count, const float* total) {
  HWY_DYNAMIC_DISPATCH(set_row_total)({rgb[0], rgb[1], rgb[2]}, count, total);
}

}  // namespace veneer
#endif
