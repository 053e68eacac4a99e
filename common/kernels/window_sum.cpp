#include "kernels/window_sum.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/window_sum.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

void slide_down(const int32_t* entering, const int32_t* leaving, int width, int32_t* columns) {
  for (int x = 0; x < width; x += kLanes) {
    store(load(columns + x) + load(entering + x) - load(leaving + x), columns + x);
  }
}

// Each lane plus all the lanes before it.
template <int kStep = 1>
HWY_INLINE Ints scan(Ints values) {
  if constexpr (kStep < kLanes) {
    const IntTag tag;
    const Ints back = hn::Iota(tag, -kStep);
    const Ints earlier =
        hn::TableLookupLanes(values, hn::IndicesFromVec(tag, hn::Max(back, hn::Zero(tag))));
    return scan<2 * kStep>(values + hn::IfThenZeroElse(back < hn::Zero(tag), earlier));
  }
  return values;
}

// Up to this radius, adding each column is quicker than a scan's shuffles.
constexpr int kWidestAdded = 4;

template <int kRadius = kWidestAdded>
HWY_INLINE void add_across(const int32_t* columns, int width, int radius, int32_t* sums) {
  if constexpr (kRadius > 0) {
    if (radius < kRadius) return add_across<kRadius - 1>(columns, width, radius, sums);
  }
  for (int x = 0; x < width; x += kLanes) {
    Ints sum = load(columns + x - kRadius);
    for (int step = 1 - kRadius; step <= kRadius; ++step) sum = sum + load(columns + x + step);
    store(sum, sums + x);
  }
}

// A sum is the one to its left, plus the column that enters, minus the one that leaves.
void slide_across(const int32_t* columns, int width, int radius, int32_t before, int32_t* sums) {
  if (radius <= kWidestAdded) return add_across(columns, width, radius, sums);
  const auto last_lane = hn::IndicesFromVec(IntTag(), hn::Set(IntTag(), kLanes - 1));
  Ints carried = hn::Set(IntTag(), before);
  for (int x = 0; x < width; x += kLanes) {
    const Ints changes = scan(load(columns + x + radius) - load(columns + x - radius - 1));
    store(carried + changes, sums + x);
    carried = carried + hn::TableLookupLanes(changes, last_lane);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(slide_down);
HWY_EXPORT(slide_across);

namespace {

enum Line { kColumns, kZeros, kSums, kLineCount };

int left_margin(Size radius) { return round_up(radius.width + 1, kLineBytes / sizeof(int32_t)); }

}  // namespace

void WindowSum::start(Size plane, Size radius, int first_row) {
  plane_ = plane;
  radius_ = radius;
  first_row_ = row_ = first_row;
  written_ = std::max(0, first_row - radius.height);
  ring_.reshape({plane.width, 2 * radius.height + 2});
  lines_.reshape({plane.width + 2 * left_margin(radius), kLineCount});
  std::fill_n(lines_[0], lines_.stride() * kSums, 0);
}

float WindowSum::unit(Size radius, float largest) {
  const auto count = static_cast<float>((2 * radius.width + 1) * (2 * radius.height + 1));
  // A power of two scales exactly.
  const float most = std::min(2.1e9F / count, 0x1p22F);
  return static_cast<float>(std::bit_floor(static_cast<uint32_t>(most / largest)));
}

const int32_t* WindowSum::slide() {
  const int width = plane_.width;
  int32_t* columns = lines_[kColumns] + left_margin(radius_);
  if (row_ == first_row_) {
    for (int y = row_ - radius_.height; y <= row_ + radius_.height; ++y) {
      HWY_DYNAMIC_DISPATCH(slide_down)(values(y), lines_[kZeros], width, columns);
    }
  } else {
    HWY_DYNAMIC_DISPATCH(slide_down)
    (values(row_ + radius_.height), values(row_ - radius_.height - 1), width, columns);
  }
  ++row_;
  std::fill_n(columns - radius_.width - 1, radius_.width + 1, columns[0]);
  std::fill_n(columns + width, radius_.width, columns[width - 1]);
  int32_t before = (radius_.width + 1) * columns[0];
  for (int x = 0; x < radius_.width; ++x) before += columns[x];
  HWY_DYNAMIC_DISPATCH(slide_across)(columns, width, radius_.width, before, lines_[kSums]);
  return lines_[kSums];
}

}  // namespace veneer
#endif
