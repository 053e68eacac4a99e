// A patch of the result stays in registers while the left factor is broadcast against rows of the
// right one. Vectors run along the result's rows, never along a sum.
#include "kernels/multiply.h"

#include "kernels/tiles.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/multiply.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

constexpr int kPatchRows = kLanes == 16 ? 8 : 4;
constexpr int kPatchWidth = 2 * kLanes;

HWY_INLINE void multiply_patch(Factor left, const FloatPlane& right, Rect patch, int first, int end,
                               int ahead, FloatPlane& sum) {
  Floats totals[kPatchRows][2];
  const float* from[kPatchRows];
  HWY_UNROLL(8)
  for (int i = 0; i < kPatchRows; ++i) {
    // Rows past the end repeat the last one, and are not stored.
    const int y = patch.y + HWY_MIN(i, patch.height - 1);
    from[i] = left.data + y * left.row_step;
    totals[i][0] = load(sum[y] + patch.x);
    totals[i][1] = load(sum[y] + patch.x + kLanes);
  }
  for (int k = first; k < end; ++k) {
    const float* row = right[k] + patch.x;
    if (k + ahead < right.height()) {
      hwy::Prefetch(right[k + ahead] + patch.x);
      hwy::Prefetch(right[k + ahead] + patch.x + kLanes);
    }
    const Floats low = load(row);
    const Floats high = load(row + kLanes);
    HWY_UNROLL(8)
    for (int i = 0; i < kPatchRows; ++i) {
      const Floats factor = splat(from[i][k * left.column_step]);
      totals[i][0] = hn::MulAdd(factor, low, totals[i][0]);
      totals[i][1] = hn::MulAdd(factor, high, totals[i][1]);
    }
  }
  HWY_UNROLL(8)
  for (int i = 0; i < kPatchRows; ++i) {
    if (i >= patch.height) break;
    store(totals[i][0], sum[patch.y + i] + patch.x);
    store(totals[i][1], sum[patch.y + i] + patch.x + kLanes);
  }
}

void multiply_tile(Factor left, const FloatPlane& right, Rect tile, FloatPlane& sum) {
  // A wide right factor is the picture itself: few rows at a time keep its reads sequential.
  const int depth = tile.width > 192 ? 32 : 2048;
  for (int k = 0; k < right.height(); k += depth) {
    for (int y = tile.y; y < tile.bottom(); y += kPatchRows) {
      for (int x = tile.x; x < tile.right(); x += kPatchWidth) {
        const Rect patch{x, y, kPatchWidth, HWY_MIN(kPatchRows, tile.bottom() - y)};
        multiply_patch(left, right, patch, k, HWY_MIN(k + depth, right.height()), depth, sum);
      }
    }
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(multiply_tile);

void add_product(Factor left, const FloatPlane& right, FloatPlane& sum) {
  // A wide sum is shared out by columns. Shared by rows, each thread would read all of `right`.
  const int columns = round_up(divide_up(sum.width(), 448), thread_count());
  const int width = std::max(round_up(divide_up(sum.width(), columns), 64), 256);
  const std::vector<Rect> tiles = cut_into_tiles(sum.size(), {width, 64});
  parallel_for(static_cast<int>(tiles.size()), [&](int i) {
    HWY_DYNAMIC_DISPATCH(multiply_tile)(left, right, tiles[i], sum);
  });
}

FloatPlane product(Factor left, const FloatPlane& right) {
  FloatPlane result({right.width(), left.rows});
  add_product(left, right, result);
  return result;
}

}  // namespace veneer
#endif
