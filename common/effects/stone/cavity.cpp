#include "effects/stone/cavity.h"

#include "effects/stone/finishes.h"
#include "effects/stone/method.h"
#include "kernels/blur.h"

namespace veneer::stone {
namespace {

// Lettering has no contours for the method to follow, so it is given mottled rock.
void grow_wander(const Shape& shape, const Job& job, Pattern& pattern) {
  constexpr float kStepForGauge = 0.17F;
  constexpr float kSurgeWidth = 17;
  constexpr int kSurgeSalt = 22;
  const Size size = method_size(shape, kStepForGauge * shape.usual_gauge);
  Image rock;
  rock.push_back(mottled(size));
  grow_bands(rock, job);
  pattern[kWander] =
      smooth(combine([](float level) { return (level - 127.5F) / 24; }, blur(relief(rock), 2)));
  pattern[kSurge] = smooth(hills(size, kSurgeWidth, kSurgeSalt));
}

}  // namespace

Finish on_cavity(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  return on_shape<kCavityPlanes, grow_wander>(choice, std::move(controls), agate(), draw);
}

}  // namespace veneer::stone
