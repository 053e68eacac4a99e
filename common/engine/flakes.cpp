#include "engine/flakes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/flakes.cpp"
#include <hwy/foreach_target.h>

#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

HWY_INLINE Real kept_in_flakes(const Fragment& fragment) {
  constexpr double kFlake = 7;
  constexpr double kRaggedRate = 0.35;
  constexpr double kRaggedness = 1.3;
  constexpr double kUnevenness = 0.8;
  constexpr uint32_t kSalt = 71;
  const Position torn =
      fragment.position() + two_noises(fragment.position() * kRaggedRate, kSalt) * kRaggedness;
  const NearestSites flakes = nearest_sites(torn * (1 / kFlake), kUnevenness, kSalt);

  // Two flakes meet halfway, which anti-aliases their border.
  const Real shown = resolved(fragment.pixel * (1 / kFlake));
  const Real own = coverage(flakes.margin() * kFlake, fragment.pixel);
  return mix(fragment.kept_whole(flakes.second.random.fourth(), 1, shown),
             fragment.kept_whole(flakes.first.random.fourth(), 1, shown), own);
}

void flake_row(const OverlayRow& row) {
  for (int x = 0; x < row.count; x += kLanes) {
    const Fragment fragment = fragment_at(row, x, gray(0));
    fragment.give(Channel::kKept, kept_in_flakes(fragment));
  }
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::shading {

HWY_EXPORT(flake_row);

void dispatch_flakes(const OverlayRow& row) { HWY_DYNAMIC_DISPATCH(flake_row)(row); }

}  // namespace veneer::shading

void veneer::flake_off(const PixelRow& row, Placement place) {
  shading::dispatch_flakes({row, Pattern(), {}, 1, place, {}});
}
#endif
