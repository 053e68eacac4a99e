// Rows are widened once and then blended down. Because the plane only grows, a vector of results
// draws on at most a vector of source pixels for each tap: a shuffle does the job of a gather.
#include "image/enlarge.h"

#include <climits>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "image/enlarge.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

// `row` starts at the source pixel taps.first[0].
void widen(const float* row, const Taps& taps, float* out) {
  // A vector's store may alias anything, so the taps' pointers would be read again after each.
  const int32_t* first = taps.first.data();
  const std::array weights{taps.weights[0].data(), taps.weights[1].data(), taps.weights[2].data(),
                           taps.weights[3].data()};
  for (int x = 0, count = taps.count, origin = first[0]; x < count; x += kLanes) {
    const float* from = row + (first[x] - origin);
    const auto lanes =
        hn::IndicesFromVec(FloatTag(), load(first + x) - hn::Set(IntTag(), first[x]));
    Floats sum = splat(0);
    for (int tap = 0; tap < 4; ++tap) {
      sum = hn::MulAdd(hn::TableLookupLanes(load(from + tap), lanes), load(weights[tap] + x), sum);
    }
    store(sum, out + x);
  }
}

void blend_rows(std::array<const float*, 4> rows, std::array<float, 4> weights, int count,
                float* out) {
  const float* const from[4] = {rows[0], rows[1], rows[2], rows[3]};
  const Floats shares[4] = {splat(weights[0]), splat(weights[1]), splat(weights[2]),
                            splat(weights[3])};
  for (int x = 0; x < count; x += kLanes) {
    Floats sum = splat(0);
    for (int tap = 0; tap < 4; ++tap) sum = hn::MulAdd(load(from[tap] + x), shares[tap], sum);
    store(sum, out + x);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(widen);
HWY_EXPORT(blend_rows);

namespace {

constexpr int kMostLanes = kLineBytes / sizeof(float);
constexpr int kPaddedRow = 4;
constexpr int kResultRow = 5;

// `t` is the way from the second tap to the third.
std::array<double, 4> tap_weights(Filter filter, double t, double scale) {
  if (filter == Filter::kCrisp) {
    const double next = std::clamp(0.5 + (t - 0.5) * scale, 0.0, 1.0);
    return {0, 1 - next, next, 0};
  }
  // The Mitchell-Netravali family along B + 2C = 1.
  const double b = filter == Filter::kCubic ? 0 : 0.6;
  const double c = (1 - b) / 2;
  const auto inner = [&](double d) {
    return ((12 - 9 * b - 6 * c) * d * d * d + (12 * b + 6 * c - 18) * d * d + 6 - 2 * b) / 6;
  };
  const auto outer = [&](double d) { return (1 - d) * (1 - d) * (b * (1 - d) / 6 - c * d); };
  return {outer(t), inner(t), inner(1 - t), outer(1 - t)};
}

}  // namespace

Taps::Taps(Filter filter, int small_length, int large_length, int start, int count, int margin)
    : is_identity(small_length - 2 * margin == large_length), start(start), count(count) {
  small_length -= 2 * margin;
  const int padded = round_up(count, kMostLanes);
  const int64_t unit = int64_t{2} * large_length;
  // A tile's edge runs through the middle of a flat pixel, and not between two.
  const int64_t shift = margin > 0 && filter == Filter::kCrisp && !is_identity ? unit / 2 : 0;
  first.resize(padded);
  for (std::vector<float>& tap : weights) tap.resize(padded);
  for (int i = 0; i < padded; ++i) {
    // The centre of the large pixel among the small ones, plus one to keep it positive.
    const int64_t centre =
        (int64_t{2} * (start + i) + 1) * small_length + large_length + unit * margin + shift;
    first[i] = static_cast<int32_t>(centre / unit - 2);
    const double t = static_cast<double>(centre % unit) / static_cast<double>(unit);
    const auto shares =
        tap_weights(is_identity ? Filter::kCrisp : filter, t, 1.0 * large_length / small_length);
    for (int tap = 0; tap < 4; ++tap) weights[tap][i] = static_cast<float>(shares[tap]);
  }
}

Enlarger::Enlarger(const FloatPlane& plane, const Taps& across, const Taps& down)
    : plane_(plane),
      across_(across),
      down_(down),
      rows_({across.count + 2 * kMostLanes, kResultRow + 1}),
      widened_rows_{INT_MIN, INT_MIN, INT_MIN, INT_MIN} {}

const float* Enlarger::row(int y) {
  const int i = y - down_.start;
  if (const int left = across_.first[0] + 1; across_.is_identity && down_.is_identity &&
                                             left >= 0 && left + across_.count <= plane_.width())
    return plane_.nearest_row(down_.first[i] + 1) + left;
  std::array<const float*, 4> rows{};
  std::array<float, 4> weights{};
  for (int tap = 0; tap < 4; ++tap) {
    rows[tap] = widened(down_.first[i] + tap);
    weights[tap] = down_.weights[tap][i];
  }
  HWY_DYNAMIC_DISPATCH(blend_rows)(rows, weights, across_.count, rows_[kResultRow]);
  return rows_[kResultRow];
}

const float* Enlarger::widened(int small_y) {
  const int slot = small_y & 3;
  if (widened_rows_[slot] != small_y) {
    widened_rows_[slot] = small_y;
    const int first = across_.first.front();
    const int end = across_.first.back() + 4;
    const float* row = plane_.nearest_row(small_y);
    const bool is_inside = first >= 0 && end <= plane_.width();
    if (!is_inside)
      copy_repeating_edges(row, plane_.width(), first, end - first, rows_[kPaddedRow]);
    HWY_DYNAMIC_DISPATCH(widen)(is_inside ? row + first : rows_[kPaddedRow], across_, rows_[slot]);
  }
  return rows_[slot];
}

FloatPlane enlarged(const FloatPlane& plane, Size size, Filter filter) {
  constexpr int kBand = 64;
  const Taps across(filter, plane.width(), size.width, 0, size.width);
  const Taps down(filter, plane.height(), size.height, 0, size.height);
  FloatPlane large = unfilled_plane(size);
  parallel_for(divide_up(size.height, kBand), [&](int band) {
    Enlarger enlarger(plane, across, down);
    for (int y = band * kBand; y < std::min((band + 1) * kBand, size.height); ++y)
      std::copy_n(enlarger.row(y), size.width, large[y]);
  });
  return large;
}

}  // namespace veneer
#endif
