// Folding is a transposition: of floats in blocks of 4 x 4, of bytes by parting even from odd
// pixels and then each of those in four.
#include "kernels/fold.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/fold.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

// `size` is that of `from`.
HWY_INLINE void transpose_plainly(const float* from, int from_stride, Size size, float* to,
                                  int to_stride) {
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) to[x * to_stride + y] = from[y * from_stride + x];
  }
}

HWY_INLINE void transpose_block(const float* from, int from_stride, float* to, int to_stride) {
#if HWY_TARGET == HWY_SCALAR
  transpose_plainly(from, from_stride, {4, 4}, to, to_stride);
#else
  const hn::Full128<float> tag;
  const auto a = hn::LoadU(tag, from);
  const auto b = hn::LoadU(tag, from + from_stride);
  const auto c = hn::LoadU(tag, from + 2 * from_stride);
  const auto d = hn::LoadU(tag, from + 3 * from_stride);
  const auto ac_low = hn::InterleaveLower(tag, a, c);
  const auto ac_high = hn::InterleaveUpper(tag, a, c);
  const auto bd_low = hn::InterleaveLower(tag, b, d);
  const auto bd_high = hn::InterleaveUpper(tag, b, d);
  hn::StoreU(hn::InterleaveLower(tag, ac_low, bd_low), tag, to);
  hn::StoreU(hn::InterleaveUpper(tag, ac_low, bd_low), tag, to + to_stride);
  hn::StoreU(hn::InterleaveLower(tag, ac_high, bd_high), tag, to + 2 * to_stride);
  hn::StoreU(hn::InterleaveUpper(tag, ac_high, bd_high), tag, to + 3 * to_stride);
#endif
}

// In both, the last block overlaps the one before.
void fold_row(const float* row, int segment, int count, float* folded) {
  if (count < 4) return transpose_plainly(row, segment, {count, kFoldStep}, folded, kFoldStep);
  for (int next = 0; next < count; next += 4) {
    const int i = HWY_MIN(next, count - 4);
    for (int lane = 0; lane < kFoldStep; lane += 4) {
      transpose_block(row + lane * segment + i, segment, folded + i * kFoldStep + lane, kFoldStep);
    }
  }
}

void unfold_row(const float* folded, int segment, float* row) {
  if (segment < 4) return transpose_plainly(folded, kFoldStep, {kFoldStep, segment}, row, segment);
  for (int next = 0; next < segment; next += 4) {
    const int i = HWY_MIN(next, segment - 4);
    for (int lane = 0; lane < kFoldStep; lane += 4) {
      transpose_block(folded + i * kFoldStep + lane, kFoldStep, row + lane * segment + i, segment);
    }
  }
}

constexpr int kHalfRow = ByteFold::kLength / 2;

void fold_bytes(const uint8_t* row, uint8_t* folded) {
  HWY_ALIGN uint8_t halves[2][kHalfRow];
  Bytes parts[4];
  for (int x = 0; x < kHalfRow; x += kByteLanes) {
    hn::LoadInterleaved2(ByteTag(), row + 2 * x, parts[0], parts[1]);
    for (int half = 0; half < 2; ++half) store(parts[half], halves[half] + x);
  }
  for (int half = 0; half < 2; ++half) {
    for (int x = 0; x < kLineBytes; x += kByteLanes) {
      hn::LoadInterleaved4(ByteTag(), halves[half] + 4 * x, parts[0], parts[1], parts[2], parts[3]);
      for (int i = 0; i < 4; ++i) store(parts[i], folded + (2 * i + half) * kLineBytes + x);
    }
  }
}

void unfold_bytes(const uint8_t* folded, uint8_t* row) {
  HWY_ALIGN uint8_t halves[2][kHalfRow];
  for (int half = 0; half < 2; ++half) {
    for (int x = 0; x < kLineBytes; x += kByteLanes) {
      const auto part = [&](int i)
                            HWY_ATTR { return load(folded + (2 * i + half) * kLineBytes + x); };
      hn::StoreInterleaved4(part(0), part(1), part(2), part(3), ByteTag(), halves[half] + 4 * x);
    }
  }
  for (int x = 0; x < kHalfRow; x += kByteLanes) {
    hn::StoreInterleaved2(load(halves[0] + x), load(halves[1] + x), ByteTag(), row + 2 * x);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(fold_row);
HWY_EXPORT(unfold_row);
HWY_EXPORT(fold_bytes);
HWY_EXPORT(unfold_bytes);

void Fold::fold(const float* row, float* folded, int overlap) const {
  HWY_DYNAMIC_DISPATCH(fold_row)(row, segment_, segment_ + overlap, folded);
}

void Fold::unfold(const float* folded, float* row) const {
  HWY_DYNAMIC_DISPATCH(unfold_row)(folded, segment_, row);
}

void ByteFold::fold(const uint8_t* row, uint8_t* folded) {
  HWY_DYNAMIC_DISPATCH(fold_bytes)(row, folded);
}

void ByteFold::unfold(const uint8_t* folded, uint8_t* row) {
  HWY_DYNAMIC_DISPATCH(unfold_bytes)(folded, row);
}

}  // namespace veneer
#endif
