// A neighbour g of centre f weighs exp(+-a g) * exp(-b distance^2 - c (f - g)^2). The first factor
// is worked out once for each pixel, and the second, which the maximum and minimum share, is one
// short polynomial. Two rows are done together so that each neighbour loaded serves both.
#include "effects/stone/kernel.h"

#include <cmath>
#include <numbers>

#include "kernels/tiles.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stone/kernel.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

constexpr float kLog2E = std::numbers::log2e_v<float>;

// The least exponent: far too small a weight to matter, and still a normal number.
constexpr float kFloor = -120;

// 2^t to four parts in a million, for t of at least kFloor.
HWY_INLINE Floats exp2(Floats t) {
  const Floats rounded = t + splat(kRounder);
  const Floats fraction = t - (rounded - splat(kRounder));
  Floats power = splat(0.00957010F);
  for (const float coefficient : {0.05591786F, 0.24024745F, 0.69312181F, 0.99999926F}) {
    power = hn::MulAdd(power, fraction, splat(coefficient));
  }
  return hn::BitCast(
      FloatTag(), hn::BitCast(IntTag(), power) + hn::ShiftLeft<23>(hn::BitCast(IntTag(), rounded)));
}

// Each padded row of a tile is stored as these lines. Levels are centred on 0 to keep exp in range.
enum Line { kScaled, kRising, kRisingLevel, kFalling, kFallingLevel, kLineCount };

void prepare_lines(const FloatPlane& plane, Range range, stone::Window window, Rect padded,
                   FloatPlane& lines) {
  lines.reshape({padded.width, padded.height * kLineCount});
  const Floats to_scaled = splat(std::sqrt(window.edge_stop * kLog2E));
  for (int y = 0; y < padded.height; ++y) {
    const auto line = [&](Line which) { return lines[y * kLineCount + which]; };
    copy_repeating_edges(plane.nearest_row(padded.y + y), plane.width(), padded.x, padded.width,
                         line(kScaled));
    for (int x = 0; x < padded.width; x += kLanes) {
      const Floats stretched =
          (load(line(kScaled) + x) - splat(range.low)) * splat(range.stretch());
      const Floats level = clamp_level(stretched) - splat(127.5F);
      const Floats rising = exp2(level * splat(window.sharpness * kLog2E));
      const Floats falling = splat(1) / rising;
      store(level * to_scaled, line(kScaled) + x);
      store(rising, line(kRising) + x);
      store(rising * level, line(kRisingLevel) + x);
      store(falling, line(kFalling) + x);
      store(falling * level, line(kFallingLevel) + x);
    }
  }
}

// The weighted means of one vector of centres.
struct Means {
  Floats centre;
  // Starting just above zero keeps the sums clear of slow denormal numbers.
  Floats high_weight, high, low_weight, low;

  HWY_INLINE explicit Means(Floats centre)
      : centre(centre),
        high_weight(splat(1e-30F)),
        high(high_weight),
        low_weight(high_weight),
        low(high_weight) {}

  template <bool kMayUnderflow>
  HWY_INLINE void add(const Floats (&neighbour)[kLineCount], float log_nearness) {
    const Floats difference = neighbour[kScaled] - centre;
    const Floats exponent = hn::NegMulAdd(difference, difference, splat(log_nearness));
    const Floats weight = exp2(kMayUnderflow ? hn::Max(exponent, splat(kFloor)) : exponent);
    high_weight = hn::MulAdd(weight, neighbour[kRising], high_weight);
    high = hn::MulAdd(weight, neighbour[kRisingLevel], high);
    low_weight = hn::MulAdd(weight, neighbour[kFalling], low_weight);
    low = hn::MulAdd(weight, neighbour[kFallingLevel], low);
  }

  HWY_INLINE Floats spread() const { return high / high_weight - low / low_weight; }
};

// The spread at (x, y) of the tile, and in the row below.
template <bool kMayUnderflow>
HWY_INLINE void spread_pair(const FloatPlane& lines, const float* log_nearness, int radius, int x,
                            int y, Floats (&spreads)[2]) {
  const int side = 2 * radius + 1;
  const std::ptrdiff_t stride = lines.stride();
  Means upper(load(lines[(y + radius) * kLineCount] + x + radius));
  Means lower(load(lines[(y + radius + 1) * kLineCount] + x + radius));
  const auto add_row = [&](int k, auto for_upper, auto for_lower) HWY_ATTR {
    const float* from = lines[(y + k) * kLineCount] + x;
    for (int l = 0; l < side; ++l) {
      Floats neighbour[kLineCount];
      for (int line = 0; line < kLineCount; ++line)
        neighbour[line] = load(from + line * stride + l);
      if constexpr (decltype(for_upper)::value)
        upper.add<kMayUnderflow>(neighbour, log_nearness[k * side + l]);
      if constexpr (decltype(for_lower)::value)
        lower.add<kMayUnderflow>(neighbour, log_nearness[(k - 1) * side + l]);
    }
  };
  add_row(0, std::true_type(), std::false_type());
  for (int k = 1; k < side; ++k) add_row(k, std::true_type(), std::true_type());
  add_row(side, std::false_type(), std::true_type());
  spreads[0] = upper.spread();
  spreads[1] = lower.spread();
}

Range spread_tile(const FloatPlane& plane, Range range, stone::Window window, Rect tile,
                  FloatPlane& out) {
  thread_local FloatPlane lines;
  const int radius = window.radius;
  Rect padded = tile.grown(radius);
  ++padded.height;
  prepare_lines(plane, range, window, padded, lines);

  std::vector<float> log_nearness;
  for (int k = -radius; k <= radius; ++k) {
    for (int l = -radius; l <= radius; ++l) {
      log_nearness.push_back(-window.falloff * kLog2E * static_cast<float>(k * k + l * l));
    }
  }
  const bool may_underflow = log_nearness[0] - window.edge_stop * kLog2E * 255 * 255 < kFloor;

  RangeFinder found;
  for (int y = 0; y < tile.height; y += 2) {
    for (int x = 0; x < tile.width; x += kLanes) {
      Floats spreads[2];
      if (may_underflow) {
        spread_pair<true>(lines, log_nearness.data(), radius, x, y, spreads);
      } else {
        spread_pair<false>(lines, log_nearness.data(), radius, x, y, spreads);
      }
      for (int i = 0; i < HWY_MIN(2, tile.height - y); ++i) {
        store(spreads[i], out[tile.y + y + i] + tile.x + x);
        found.add(spreads[i], tile.width - x);
      }
    }
  }
  return found.range();
}

// Turns a smooth slope into flat steps with short risers. The mean stays, so the fitted picture is
// the same, while at full size each soft band becomes a run of crisp, finer ones.
HWY_INLINE Floats terrace(Floats levels, float scale) {
  constexpr float kStep = 255.0F / 8;
  const Floats steps = levels * splat(1 / kStep);
  const Floats riser = hn::Floor(steps) + splat(0.5F);
  const Floats stepped =
      hn::MulAdd(ease((steps - riser) * splat(HWY_MAX(2, 0.8F * scale))), splat(0.5F), riser);
  return clamp_level(mix(levels, stepped * splat(kStep), splat(HWY_MIN((scale - 1) / 4, 0.85F))));
}

void lay_row(const OverlayRow& row, float photo_colors) {
  const std::size_t colors = row.color.size();
  for (int x = 0; x < row.count; x += kLanes) {
    Floats shade = splat(1);
    Floats gleam = splat(0);
    if (photo_colors > 0) {
      const Floats relief =
          hn::MulSub(terrace(load(row.planes[colors] + x), row.scale), splat(2.0F / 255), splat(1));
      shade = hn::MulAdd(relief, splat(0.62F), splat(1));
      gleam = hn::Max(relief, splat(0)) * hn::Max(relief, splat(0)) * splat(0.3F);
    }
    for (std::size_t c = 0; c < colors; ++c) {
      const Floats agate = mix(clamp_level(load(row.color[c] + x) * shade), splat(255), gleam);
      store(mix(terrace(load(row.planes[c] + x), row.scale), agate, splat(photo_colors)),
            row.color[c] + x);
    }
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(spread_tile);
HWY_EXPORT(lay_row);

Range stone::bilateral_spread(const FloatPlane& plane, Range range, Window window, FloatPlane& out,
                              const Progress& progress) {
  return range_over_tiles(plane.size(), {256, 48}, progress, [&](Rect tile) {
    return HWY_DYNAMIC_DISPATCH(spread_tile)(plane, range, window, tile, out);
  });
}

void stone::lay_bands(const OverlayRow& row, float photo_colors) {
  HWY_DYNAMIC_DISPATCH(lay_row)(row, photo_colors);
}

}  // namespace veneer
#endif
