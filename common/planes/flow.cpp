#include "planes/flow.h"

#include <cmath>

#include "kernels/blur.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "planes/flow.cpp"
#include <hwy/foreach_target.h>

#include "shading/sheet-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

void comb_row(const FloatPlane& plane, const Flow& flow, float step, int y, float* out) {
  for (int x = 0; x < plane.width(); x += kLanes) {
    const Real twice_cosine = load(flow.cosine[y] + x);
    const Real rise = root(0.5 - 0.5 * twice_cosine);
    const Point along{root(0.5 + 0.5 * twice_cosine),
                      pick(load(flow.sine[y] + x) < 0, -rise, rise)};
    const Point at{counting_from(x), y};
    const Real own = load(plane[y] + x);
    Real sum = 2 * own;
    for (const float distance : {step, -step}) {
      const Point shift = along * distance;
      const Point cell = at + floor(shift);
      // A repeated edge would bend the streaks that leave the picture.
      const Real inside =
          min(min(cell.x, plane.width() - 2 - cell.x), min(cell.y, plane.height() - 2 - cell.y));
      sum = sum + pick(inside < 0, own, interpolate(plane, cell, shift - floor(shift)));
    }
    store(sum * 0.25, out + x);
  }
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {
namespace shading {

HWY_EXPORT(comb_row);

void comb_rows(const FloatPlane& plane, const Flow& flow, float step, FloatPlane& out) {
  parallel_rows(plane.height(), [&](int y) {
    HWY_DYNAMIC_DISPATCH(comb_row)(plane, flow, step, y, out[y]);
  });
}

}  // namespace shading

namespace {

// Each pixel's direction across its slope, weighted by the steepness. The structure tensor's square
// of it would let one hard edge rule over all the shading around.
Flow votes_of(const Slopes& slopes) {
  const auto weight = [](float x, float y) { return 4 / std::sqrt(x * x + y * y + 0.05F); };
  return {
      combine([=](float x, float y) { return (y * y - x * x) * weight(x, y); }, slopes.x, slopes.y),
      combine([=](float x, float y) { return -2 * x * y * weight(x, y); }, slopes.x, slopes.y)};
}

Flow normalised(Flow flow) {
  const FloatPlane scale =
      combine([](float c, float s) { return 1 / std::sqrt(c * c + s * s + 1e-12F); }, flow.cosine,
              flow.sine);
  for (FloatPlane* part : {&flow.cosine, &flow.sine})
    assign(*part, std::multiplies<>(), *part, scale);
  return flow;
}

}  // namespace

Flow contour_flow(const FloatPlane& levels, int radius, float degrees, Tiling tiling) {
  Flow flow = votes_of(slopes_of(blur(levels, 1)));
  const FloatPlane wave = hills(levels.size(), 20.0F * static_cast<float>(radius), 1, {}, tiling);
  const auto gather = [&](FloatPlane& votes, float slant, float sway) {
    const FloatPlane near = blur(votes, radius);
    assign(
        votes,
        [=](float own, float wider, float w) { return own + 1.5F * wider + slant + sway * w; },
        near, blur(near, 4 * radius), wave);
    tiling.rejoin(votes);
  };
  // The default slant and its sway, rotated. Without a rotation they must keep their released bits.
  const float turns = (degrees - kUsualSlant) / 180;
  const float cosine = turns == 0 ? 1 : cosine_of_turns(turns);
  const float sine = turns == 0 ? 0 : cosine_of_turns(turns - 0.25F);
  gather(flow.cosine, 0.3F * (cosine - sine), 0.2F * (cosine + sine));
  gather(flow.sine, -0.3F * (cosine + sine), 0.2F * (cosine - sine));
  return normalised(std::move(flow));
}

Flow crest_flow(const Slopes& slopes, int radius) {
  const Flow votes = votes_of(slopes);
  return normalised({blur(votes.cosine, radius), blur(votes.sine, radius)});
}

FloatPlane comb(const FloatPlane& plane, const Flow& flow, float step) {
  FloatPlane out = unfilled_plane(plane.size());
  shading::comb_rows(plane, flow, step, out);
  return out;
}

}  // namespace veneer
#endif
