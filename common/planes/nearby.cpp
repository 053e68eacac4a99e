#include "planes/nearby.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "planes/nearby.cpp"
#include <hwy/foreach_target.h>

#include "planes/neighbours-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

FloatPlane soften(const FloatPlane& plane) {
  return plane_of(plane.size(), [&](Place place) HWY_ATTR {
    const auto along = [&](int down) HWY_ATTR {
      return fused(place.beside(plane, 0, down), 2,
                   place.beside(plane, -1, down) + place.beside(plane, 1, down));
    };
    return fused(along(0), 2, along(-1) + along(1)) * (1.0 / 16);
  });
}

FloatPlane take_extreme(const FloatPlane& plane, bool takes_most) {
  return plane_of(plane.size(), [&](Place place) HWY_ATTR {
    const Cross cross = place.cross(plane);
    return takes_most ? cross.most() : cross.least();
  });
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {
namespace shading {

HWY_EXPORT(soften);
auto* best_soften() { return HWY_DYNAMIC_DISPATCH(soften); }
HWY_EXPORT(take_extreme);
auto* best_take_extreme() { return HWY_DYNAMIC_DISPATCH(take_extreme); }

}  // namespace shading

FloatPlane softened(const FloatPlane& plane) { return shading::best_soften()(plane); }

FloatPlane most_nearby(const FloatPlane& plane) {
  return shading::best_take_extreme()(plane, true);
}

FloatPlane least_nearby(const FloatPlane& plane) {
  return shading::best_take_extreme()(plane, false);
}

FloatPlane halved(const FloatPlane& plane, float factor) {
  FloatPlane half = unfilled_plane(half_of(plane.size()));
  parallel_rows(half.height(), [&, share = factor / 4](int y) {
    const float* upper = plane[2 * y];
    const float* lower = plane.nearest_row(2 * y + 1);
    float* out = half[y];
    const int pairs = plane.width() / 2;
    for (int x = 0; x < pairs; ++x)
      out[x] = share * ((upper[2 * x] + lower[2 * x]) + (upper[2 * x + 1] + lower[2 * x + 1]));
    if (pairs < half.width()) out[pairs] = 2 * share * (upper[2 * pairs] + lower[2 * pairs]);
  });
  return half;
}

FloatPlane doubled(const FloatPlane& half, Size size, float factor) {
  FloatPlane plane = unfilled_plane(size);
  parallel_rows(size.height, [&, share = factor / 16](int y) {
    const float* nearer = half[y / 2];
    const float* farther = half.nearest_row(y / 2 + (y % 2 == 0 ? -1 : 1));
    const auto column = [=](int x) { return share * (3 * nearer[x] + farther[x]); };
    float* out = plane[y];
    const int last = half.width() - 1;
    for (int x = 0; x < last; ++x) {
      out[2 * x + 1] = 3 * column(x) + column(x + 1);
      out[2 * x + 2] = column(x) + 3 * column(x + 1);
    }
    out[0] = 4 * column(0);
    if (size.width % 2 == 0) out[size.width - 1] = 4 * column(last);
  });
  return plane;
}

}  // namespace veneer
#endif
