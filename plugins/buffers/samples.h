// GIMP's six kinds of sample as floats and back, always rounded the same way.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <string_view>
#include <type_traits>

namespace veneer {

struct Half {
  uint16_t bits;
};

template <class T>
float to_float(T sample) {
  if constexpr (std::is_same_v<T, Half>) {
    const int exponent = sample.bits >> 10 & 31;
    const int digits = (sample.bits & 1023) + (exponent > 0 ? 1024 : 0);
    if (exponent == 31) return std::numeric_limits<float>::quiet_NaN();
    const float size =
        static_cast<float>(digits) * static_cast<float>(1 << std::max(exponent, 1)) * 0x1p-25F;
    return sample.bits >> 15 != 0 ? -size : size;
  } else if constexpr (std::is_integral_v<T>) {
    return static_cast<float>(1.0 * sample / std::numeric_limits<T>::max());
  } else {
    return static_cast<float>(sample);
  }
}

template <class T>
T from_float(float value) {
  if constexpr (std::is_same_v<T, Half>) {
    const float size = std::abs(value) < 65504 ? std::abs(value) : 65504;
    const int exponent = size > 0x1p-14F ? std::ilogb(size) : -14;
    const long bits = (exponent + 14) * 1024L + std::lrint(std::ldexp(size, 10 - exponent));
    return {static_cast<uint16_t>(bits + (value < 0 ? 0x8000 : 0))};
  } else if constexpr (std::is_integral_v<T>) {
    const double share = value > 0 ? std::min(1.0, 1.0 * value) : 0;
    return static_cast<T>(std::llrint(share * std::numeric_limits<T>::max()));
  } else {
    return value;
  }
}

// Calls visit(T()) for babl's type of that name.
template <class Visit>
void with_sample_type(std::string_view name, const Visit& visit) {
  if (name == "u8") return visit(uint8_t{});
  if (name == "u16") return visit(uint16_t{});
  if (name == "u32") return visit(uint32_t{});
  if (name == "half") return visit(Half{});
  if (name == "float") return visit(float{});
  visit(double{});
}

}  // namespace veneer
