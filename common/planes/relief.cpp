#include "planes/relief.h"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "planes/relief.cpp"
#include <hwy/foreach_target.h>

#include "shading/tiled-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

void hills_row(float left, float y, int count, float width, int salt, Size period, float* out) {
  for (int x = 0; x < count; x += kLanes) {
    const Position at = on_tile({counting_from(x) + left, y}, period);
    store(swell(at * (0.5 / width), salt).height, out + x);
  }
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {
namespace shading {

HWY_EXPORT(hills_row);

void fill_with_hills(FloatPlane& plane, float width, int salt, Shift corner, Size period) {
  parallel_rows(plane.height(), [&](int y) {
    HWY_DYNAMIC_DISPATCH(hills_row)
    (corner.x, static_cast<float>(y) + corner.y, plane.width(), width, salt, period, plane[y]);
  });
}

}  // namespace shading

Slopes slopes_of(const FloatPlane& plane) {
  Slopes slopes{unfilled_plane(plane.size()), unfilled_plane(plane.size())};
  parallel_rows(plane.height(), [&](int y) {
    const int last = plane.width() - 1;
    const float* row = plane[y];
    const float* above = plane.nearest_row(y - 1);
    const float* below = plane.nearest_row(y + 1);
    float* across = slopes.x[y];
    float* down = slopes.y[y];
    for (int x = 0; x <= last; ++x) down[x] = (below[x] - above[x]) / 2;
    for (int x = 1; x < last; ++x) across[x] = (row[x + 1] - row[x - 1]) / 2;
    across[0] = (row[std::min(1, last)] - row[0]) / 2;
    across[last] = (row[last] - row[std::max(last - 1, 0)]) / 2;
  });
  return slopes;
}

FloatPlane steepness(const Slopes& slopes) {
  return combine([](float x, float y) { return std::sqrt(x * x + y * y); }, slopes.x, slopes.y);
}

FloatPlane hills(Size size, float width, int salt, Shift corner, Tiling tiling) {
  FloatPlane plane = unfilled_plane(size);
  shading::fill_with_hills(plane, width, salt, corner, tiling.period_in(size));
  return plane;
}

FloatPlane mottled(Size size) {
  return combine([](float fine, float broad) { return 128 + 20 * fine + 50 * broad; },
                 hills(size, 2, 10), hills(size, 12, 11));
}

}  // namespace veneer
#endif
