#pragma once

#include <algorithm>
#include <limits>
#include <span>

namespace veneer {

// The least and greatest value of a plane. It starts empty.
struct Range {
  float low = std::numeric_limits<float>::max();
  float high = std::numeric_limits<float>::lowest();

  // (value - low) * stretch() runs from 0 to 255, and is 0 for a constant plane.
  float stretch() const { return high - low > 1e-4F ? 255 / (high - low) : 0; }
};

// Stretching from this range changes nothing.
inline constexpr Range kLevels{0, 255};

inline Range unite(std::span<const Range> ranges) {
  Range all;
  for (const Range& range : ranges) {
    all = {std::min(all.low, range.low), std::max(all.high, range.high)};
  }
  return all;
}

inline float clamp_level(float value) { return std::min(std::max(value, 0.0F), 255.0F); }

}  // namespace veneer
