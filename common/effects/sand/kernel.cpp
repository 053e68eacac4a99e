// Bytes wrap by themselves, so the hash (a window sum mod 256) is a running sum of bytes, and the
// clamped inverse filter is saturating arithmetic. The rows' own sums wait in a ring, which lets
// the grains be overwritten in place.
#include "effects/sand/kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/kernel.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

using sand::BytePlane;
using ByteTag = hn::ScalableTag<uint8_t>;
using Bytes = hn::Vec<ByteTag>;

constexpr int kByteLanes = static_cast<int>(hn::MaxLanes(ByteTag()));

HWY_INLINE Bytes load(const uint8_t* from) { return hn::LoadU(ByteTag(), from); }
HWY_INLINE void store(Bytes values, uint8_t* to) { hn::StoreU(values, ByteTag(), to); }

// A row's left margin is the end of the row above, so the first row of `padded` is left unused.
HWY_INLINE void repeat_edges(uint8_t* row, int width) {
  constexpr int kMargin = 16;
  std::fill_n(row - kMargin, kMargin, row[0]);
  std::fill_n(row + width, kMargin, row[width - 1]);
}

// kRadius is 0 for a radius known only at run time.
template <int kRadius>
HWY_INLINE Bytes sum_across(const uint8_t* centre, int radius) {
  Bytes sum = load(centre);
  for (int k = 1; k <= (kRadius > 0 ? kRadius : radius); ++k)
    sum = sum + load(centre - k) + load(centre + k);
  return sum;
}

// The rows of `grains` have repeated edges. `ring` has a row for each row of the window, and one
// more for their total.
template <int kRadius>
HWY_INLINE void shake_once(uint8_t* grains, std::ptrdiff_t stride, const BytePlane& photo,
                           Rect rect, int radius, BytePlane& ring) {
  const int side = 2 * radius + 1;
  const auto nearest = [&](int y) { return grains + std::clamp(y, 0, rect.height - 1) * stride; };
  uint8_t* totals = ring[side];
  for (int x = 0; x < rect.width; x += kByteLanes) {
    Bytes total = hn::Zero(ByteTag());
    for (int k = 0; k < side; ++k) {
      const Bytes sum = sum_across<kRadius>(nearest(k - radius) + x, radius);
      store(sum, ring[k] + x);
      total = total + sum;
    }
    store(total, totals + x);
  }
  for (int y = 0, oldest = 0; y < rect.height; ++y, oldest = oldest + 1 == side ? 0 : oldest + 1) {
    uint8_t* row = grains + y * stride;
    const uint8_t* entering = nearest(y + radius + 1);
    const uint8_t* target = photo[rect.y + y] + rect.x;
    uint8_t* leaving = ring[oldest];
    for (int x = 0; x < rect.width; x += kByteLanes) {
      const Bytes hash = load(totals + x);
      const Bytes sum = sum_across<kRadius>(entering + x, radius);
      store(hash + sum - load(leaving + x), totals + x);
      store(sum, leaving + x);
      const Bytes grain = load(row + x);
      store(hn::SaturatedSub(hn::SaturatedAdd(load(target + x), hn::SaturatedSub(grain, hash)),
                             hn::SaturatedSub(hash, grain)),
            row + x);
    }
    repeat_edges(row, rect.width);
  }
}

void shake_tile(BytePlane& grains, const BytePlane& photo, Rect rect, int radius, int iterations) {
  thread_local BytePlane ring;
  thread_local BytePlane padded;
  ring.reshape({rect.width, 2 * radius + 2});
  padded.reshape({rect.width, rect.height + 1});
  for (int y = 0; y < rect.height; ++y) {
    std::copy_n(grains[y], rect.width, padded[y + 1]);
    repeat_edges(padded[y + 1], rect.width);
  }
  for (int i = 0; i < iterations; ++i) {
    if (radius == 2) {
      shake_once<2>(padded[1], padded.stride(), photo, rect, radius, ring);
    } else {
      shake_once<0>(padded[1], padded.stride(), photo, rect, radius, ring);
    }
  }
  for (int y = 0; y < rect.height; ++y) std::copy_n(padded[y + 1], rect.width, grains[y]);
}

HWY_INLINE Floats luma_of(Floats r, Floats g, Floats b) {
  return hn::MulAdd(r, splat(77.0F / 256),
                    hn::MulAdd(g, splat(150.0F / 256), b * splat(29.0F / 256)));
}

HWY_INLINE Floats round_half_up(Floats values) { return hn::Floor(values + splat(0.5F)); }

void round_row_to_luma(std::array<const float*, 3> rgb, int count, uint8_t* luma) {
  const hn::Rebind<uint8_t, FloatTag> narrow;
  for (int x = 0; x < count; x += kLanes) {
    const Floats exact = luma_of(round_half_up(load(rgb[0] + x)), round_half_up(load(rgb[1] + x)),
                                 round_half_up(load(rgb[2] + x)));
    hn::StoreU(hn::DemoteTo(narrow, hn::NearestInt(round_half_up(exact))), narrow, luma + x);
  }
}

// Cuts soft enlarged grains into black and white ones on a gray ground. A single cut at mid-gray
// would join them into worms.
HWY_INLINE Floats cut_out(Floats levels, float scale) {
  const Floats steepness = splat(HWY_MAX(1, 0.6F * scale) / 64);
  const Floats steps =
      ease((levels - splat(72)) * steepness) + ease((levels - splat(183)) * steepness);
  const Floats cut = hn::MulAdd(steps, splat(255.0F / 4), splat(127.5F));
  return mix(clamp_level(levels), cut, splat(HWY_MIN((scale - 1) / 2, 0.8F)));
}

void lay_grain_row(const OverlayRow& row, float tint, float softness) {
  const std::size_t last = row.color.size() - 1;
  const bool shared = row.pattern.size() == 1;
  const Floats shift = splat(row.scale > 1 ? sand::kDetailShift : 0);

  for (int x = 0; x < row.count; x += kLanes) {
    const Floats luma =
        luma_of(load(row.color[0] + x), load(row.color[last / 2] + x), load(row.color[last] + x));
    const Floats to_share = splat(0.5F) / (luma + splat(12));
    for (std::size_t c = 0; c <= last; ++c) {
      const Floats color = load(row.color[c] + x);
      const Floats moved =
          hn::MulAdd(shared ? luma : color, shift, load(row.pattern[shared ? 0 : c] + x));
      const Floats grain = mix(cut_out(moved, row.scale), luma, splat(softness));
      // Half added and half multiplied: light grains keep their hue, and black still shows some.
      const Floats share = hn::MulAdd(color + splat(12), to_share, splat(0.5F));
      const Floats tinted = clamp_level(hn::MulAdd((grain - luma) * splat(0.65F), share, color));
      store(mix(grain, tinted, splat(tint)), row.color[c] + x);
    }
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(shake_tile);
HWY_EXPORT(round_row_to_luma);
HWY_EXPORT(lay_grain_row);

void sand::shake(BytePlane& grains, const BytePlane& photo, Rect rect, int radius, int iterations) {
  HWY_DYNAMIC_DISPATCH(shake_tile)(grains, photo, rect, radius, iterations);
}

void sand::round_to_luma(std::array<const float*, 3> rgb, int count, uint8_t* luma) {
  HWY_DYNAMIC_DISPATCH(round_row_to_luma)(rgb, count, luma);
}

void sand::lay_grains(const OverlayRow& row, float tint, float softness) {
  HWY_DYNAMIC_DISPATCH(lay_grain_row)(row, tint, softness);
}

}  // namespace veneer
#endif
