#include "effects/sand/kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/kernel.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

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

void widen_row(const uint8_t* bytes, int count, float* levels) {
  const hn::Rebind<uint8_t, FloatTag> narrow;
  for (int x = 0; x < count; x += kLanes) {
    store(to_floats(hn::PromoteTo(IntTag(), hn::LoadU(narrow, bytes + x))), levels + x);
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
  const bool shared = row.planes.size() == 1;
  const Floats shift = splat(row.scale > 1 ? sand::kDetailShift : 0);

  for (int x = 0; x < row.count; x += kLanes) {
    const Floats luma =
        luma_of(load(row.color[0] + x), load(row.color[last / 2] + x), load(row.color[last] + x));
    const Floats to_share = splat(0.5F) / (luma + splat(12));
    for (std::size_t c = 0; c <= last; ++c) {
      const Floats color = load(row.color[c] + x);
      const Floats moved =
          hn::MulAdd(shared ? luma : color, shift, load(row.planes[shared ? 0 : c] + x));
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

HWY_EXPORT(round_row_to_luma);
HWY_EXPORT(widen_row);
HWY_EXPORT(lay_grain_row);

void sand::round_to_luma(std::array<const float*, 3> rgb, int count, uint8_t* luma) {
  HWY_DYNAMIC_DISPATCH(round_row_to_luma)(rgb, count, luma);
}

void sand::widen(const uint8_t* bytes, int count, float* levels) {
  HWY_DYNAMIC_DISPATCH(widen_row)(bytes, count, levels);
}

void sand::lay_grains(const OverlayRow& row, float tint, float softness) {
  HWY_DYNAMIC_DISPATCH(lay_grain_row)(row, tint, softness);
}

}  // namespace veneer
#endif
