// With q the sum of a pixel's squared ratios, equation 7 is (window sum of q * total) / (window sum
// of q). A row turns into its ratios as it enters the window, and back into levels at its centre.
#include "effects/hologram/kernel.h"

#include "kernels/window_sum.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/hologram/kernel.cpp"
#include <hwy/foreach_target.h>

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

  // Black, which the paper leaves undefined, has ratios of a third each.
  HWY_INLINE Rgb ratios() const {
    const auto lit = total() > splat(1e-3F);
    const Floats inverse = splat(1) / total();
    const Floats third = splat(1.0F / 3);
    return {hn::IfThenElse(lit, r * inverse, third), hn::IfThenElse(lit, g * inverse, third),
            hn::IfThenElse(lit, b * inverse, third)};
  }

  HWY_INLINE Rgb times(Floats factor) const {
    const Floats white = splat(255);
    return {hn::Min(r * factor, white), hn::Min(g * factor, white), hn::Min(b * factor, white)};
  }
};

void refit_image(Image& image, int radius, int iterations) {
  thread_local std::array<WindowSum, 2> windows;
  auto& [numerators, denominators] = windows;
  const Size size = image[0].size();
  for (int iteration = 0; iteration < iterations; ++iteration) {
    for (WindowSum& window : windows) window.start(size, {radius, radius}, 0);
    const Floats numerator_unit = splat(numerators.unit(256));
    const Floats denominator_unit = splat(denominators.unit(1));
    const Floats units = denominator_unit / numerator_unit;
    for (int entering = 0; entering < size.height + radius; ++entering) {
      if (entering < size.height) {
        const RgbRow row{image[0][entering], image[1][entering], image[2][entering]};
        int32_t* numerator = numerators.values(entering);
        int32_t* denominator = denominators.values(entering);
        for (int x = 0; x < size.width; x += kLanes) {
          const Rgb levels = Rgb::at(row, x);
          const Rgb ratios = levels.ratios();
          const Floats q =
              hn::MulAdd(ratios.r, ratios.r, hn::MulAdd(ratios.g, ratios.g, ratios.b * ratios.b));
          ratios.put(row, x);
          store(round_product(q * levels.total(), numerator_unit), numerator + x);
          store(round_product(q, denominator_unit), denominator + x);
        }
      }
      const int y = entering - radius;
      if (y < 0) continue;
      const RgbRow row{image[0][y], image[1][y], image[2][y]};
      const int32_t* numerator = numerators.next();
      const int32_t* denominator = denominators.next();
      for (int x = 0; x < size.width; x += kLanes) {
        const Floats fit =
            to_floats(load(numerator + x)) * units / to_floats(load(denominator + x));
        Rgb::at(row, x).times(fit).put(row, x);
      }
    }
  }
}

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
    for (int round = 0; round < 3; ++round) levels = levels.ratios().times(wanted);
    levels.put(row, x);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(refit_image);
HWY_EXPORT(calm_row);
HWY_EXPORT(set_row_total);

void hologram::refit(Image& image, int radius, int iterations) {
  HWY_DYNAMIC_DISPATCH(refit_image)(image, radius, iterations);
}

void hologram::calm_shadows(std::span<float* const> rgb, int count, float strength) {
  HWY_DYNAMIC_DISPATCH(calm_row)({rgb[0], rgb[1], rgb[2]}, count, strength);
}

void hologram::set_total(std::span<float* const> rgb, int count, const float* total) {
  HWY_DYNAMIC_DISPATCH(set_row_total)({rgb[0], rgb[1], rgb[2]}, count, total);
}

}  // namespace veneer
#endif
