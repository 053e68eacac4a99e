// Bytes wrap by themselves, so the hash (a window sum mod 256) is a running sum of bytes, and the
// clamped inverse filter is saturating arithmetic. A folded row's hashes stay in registers on the
// way down. The rows' own sums wait in a ring, which lets the grains be overwritten in place.
// Pixels outside the picture repeat the nearest edge.
#include "effects/sand/shake.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/shake.cpp"

#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

using sand::BytePlane;

constexpr int kSegment = ByteFold::kSegment;

// For each of some segments from `lane` on, its pixel `at`, which may lie in another segment.
HWY_INLINE Bytes pixels_at(const uint8_t* row, int lane, int at) {
  const ByteTag tag;
  const int segments = (at + 2 * kSegment) / kSegment - 2;
  const int first = lane + segments;
  const Bytes pixels = load(row + (at - segments * kSegment) * kLineBytes + first);
  if (first < 0) return hn::IfThenElse(hn::FirstN(tag, -first), hn::Set(tag, row[0]), pixels);
  if (first + kByteLanes <= kLineBytes) return pixels;
  return hn::IfThenElse(hn::FirstN(tag, HWY_MAX(0, kLineBytes - first)), pixels,
                        hn::Set(tag, row[ByteFold::kLength - 1]));
}

// Calls take(place, the sums across the window there) for the whole row. kRadius is 0 for a radius
// known only at run time.
template <int kRadius, class Take>
HWY_INLINE void sum_across(const uint8_t* row, int any_radius, const Take& take) {
  const int radius = kRadius > 0 ? kRadius : any_radius;
#pragma GCC unroll 2
  for (int lane = 0; lane < kLineBytes; lane += kByteLanes) {
    Bytes sums[kSegment];
    Bytes sum = hn::Zero(ByteTag());
    for (int at = -radius; at < radius; ++at) sum = sum + pixels_at(row, lane, at);
#pragma GCC unroll 8
    for (int i = 0; i < kSegment; ++i) {
      sums[i] = sum + pixels_at(row, lane, i + radius);
      sum = sums[i] - pixels_at(row, lane, i - radius);
    }
#pragma GCC unroll 8
    for (int i = 0; i < kSegment; ++i) take(i * kLineBytes + lane, sums[i]);
  }
}

// Pixels past the right edge of a narrow row have places of their own.
HWY_INLINE void repeat_right_edge(uint8_t* row, int width, int radius) {
  for (int x = width; x < HWY_MIN(width + radius, ByteFold::kLength); ++x) {
    row[ByteFold::place_of(x)] = row[ByteFold::place_of(width - 1)];
  }
}

// Does the rows from `first` to before `end`. `ring` has a row for each row of the window.
template <int kRadius>
void shake_once(const Band<uint8_t>& grains, int first, int end, const BytePlane& photo, int radius,
                BytePlane& ring) {
  const std::span<uint8_t* const> rows = grains.rows(0);
  const int last = grains.height - 1;
  const int width = grains.width;
  const int side = 2 * radius + 1;
  Bytes hashes[ByteFold::kLength / kByteLanes];
  for (Bytes& hash : hashes) hash = hn::Zero(ByteTag());
  for (int k = 0; k < side; ++k) {
    sum_across<kRadius>(rows[std::clamp(first + k - radius, 0, last)], radius,
                        [&, kept = ring[k]](int x, Bytes sum) HWY_ATTR {
                          hashes[x / kByteLanes] = hashes[x / kByteLanes] + sum;
                          store(sum, kept + x);
                        });
  }
  const std::ptrdiff_t stride = photo.stride();
  const uint8_t* target = photo[grains.top + first];
  for (int y = first, oldest = 0; y < end; ++y, target += stride) {
    uint8_t* row = rows[y];

    uint8_t* leaving = ring[oldest];
    oldest = oldest + 1 == side ? 0 : oldest + 1;
    sum_across<kRadius>(
        rows[HWY_MIN(y + radius + 1, last)], radius, [&](int x, Bytes entering) HWY_ATTR {
          Bytes& hash = hashes[x / kByteLanes];
          const Bytes grain = load(row + x);
          store(hn::SaturatedSub(hn::SaturatedAdd(load(target + x), hn::SaturatedSub(grain, hash)),
                                 hn::SaturatedSub(hash, grain)),
                row + x);
          hash = hash + entering - load(leaving + x);
          store(entering, leaving + x);
        });
    repeat_right_edge(row, width, kRadius > 0 ? kRadius : radius);
  }
}

void shake_band(const Band<uint8_t>& grains, const BytePlane& photo, int radius, int iterations) {
  thread_local BytePlane ring;
  ring.reshape({ByteFold::kLength, 2 * radius + 1});

  for (int left = iterations - 1; left >= 0; --left) {
    const int first = HWY_MAX(0, grains.first - left * radius);
    const int end = HWY_MIN(grains.height, grains.end + left * radius);
    (radius == 2 ? shake_once<2> : shake_once<0>)(grains, first, end, photo, radius, ring);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(shake_band);

void sand::shake(const Band<uint8_t>& grains, const BytePlane& photo, int radius, int iterations) {
  HWY_DYNAMIC_DISPATCH(shake_band)(grains, photo, radius, iterations);
}

}  // namespace veneer
#endif
