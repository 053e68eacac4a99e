#include "kernels/blur.h"

#include "kernels/tiles.h"
#include "kernels/window_sum.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/blur.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

// Not a lambda, whose captures would be read again after every store.
void to_fixed_point(const float* from, int width, bool clamps, float unit, int32_t* values) {
  for (int x = 0; x < width; x += kLanes) {
    const Floats value = clamps ? clamp_level(load(from + x)) : load(from + x);
    store(round_product(value, splat(unit)), values + x);
  }
}

void box_filter_band(const FloatPlane& plane, Size radius, bool sharpen, Rect band,
                     FloatPlane& out) {
  thread_local WindowSum window;
  window.start(plane.size(), radius, band.y);
  const int width = plane.width();
  const float unit = WindowSum::unit(radius, sharpen ? 256 : 1024);
  const Floats to_mean =
      splat(1 / (unit * static_cast<float>((2 * radius.width + 1) * (2 * radius.height + 1))));
  for (int y = band.y; y < band.bottom(); ++y) {
    const int32_t* sums = window.next([&](int row, int32_t* values) HWY_ATTR {
      to_fixed_point(plane[row], width, sharpen, unit, values);
    });
    const float* centre = plane[y];
    float* to = out[y];
    for (int x = 0; x < width; x += kLanes) {
      const Floats mean = to_floats(load(sums + x)) * to_mean;
      store(sharpen ? clamp_level(hn::MulSub(clamp_level(load(centre + x)), splat(2), mean)) : mean,
            to + x);
    }
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(box_filter_band);

namespace {

void box_filter(const FloatPlane& plane, Size radius, bool sharpen, FloatPlane& out) {
  const std::vector<Rect> bands = cut_into_tiles(plane.size(), {plane.width(), 256});
  parallel_for(static_cast<int>(bands.size()), [&](int i) {
    HWY_DYNAMIC_DISPATCH(box_filter_band)(plane, radius, sharpen, bands[i], out);
  });
}

}  // namespace

FloatPlane box_mean(const FloatPlane& plane, Size radius) {
  FloatPlane out = unfilled_plane(plane.size());
  box_filter(plane, radius, false, out);
  return out;
}

FloatPlane blur(const FloatPlane& plane, int radius) {
  return box_mean(box_mean(plane, {radius, radius}), {radius, radius});
}

void unsharp_mask(const FloatPlane& plane, Size radius, FloatPlane& out) {
  box_filter(plane, radius, true, out);
}

}  // namespace veneer
#endif
