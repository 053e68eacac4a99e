// Tone curves with the same bits every time. babl chooses among its conversions by timing them, and
// a chaotic effect makes another picture of the last bit in which they differ.
#pragma once

#include <babl/babl.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <vector>

namespace veneer {

// A rising function through 0, as a table with 1024 steps to each doubling.
class Curve {
 public:
  explicit Curve(const std::function<double(double)>& function);

  float operator()(float value) const {
    if (!(value >= kLeast && value < kMost))
      return value * (value < kLeast ? first_slope_ : last_slope_);
    const uint32_t place = std::bit_cast<uint32_t>(value) - std::bit_cast<uint32_t>(kLeast);
    const float* step = &table_[place >> kFineBits];
    const auto share = static_cast<float>(place % (1U << kFineBits)) / (1U << kFineBits);
    return step[0] + (step[1] - step[0]) * share;
  }

 private:
  static constexpr int kFineBits = 13;
  // Beyond these it is a straight line.
  static constexpr float kLeast = 0x1p-20F;
  static constexpr float kMost = 0x1p20F;

  std::vector<float> table_;
  float first_slope_;
  float last_slope_;
};

struct ToneCurve {
  Curve to_perceptual;
  Curve to_light;
};

// That of the colour space, or of sRGB for null. Any thread may ask.
const ToneCurve& tone_curve_of(const Babl* space);

// What a half of the perceptual range is in light.
double middle_light_of(const Babl* space);

}  // namespace veneer
