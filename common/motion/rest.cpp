#include "motion/rest.h"

#include <cmath>

#include "kernels/blur.h"
#include "planes/relief.h"

namespace veneer {
namespace {

// Noise leaves less than these: in pixels for each frame, and in levels of a softened picture.
constexpr float kStillCamera = 0.15F;
constexpr float kChange = 3;
// A pattern near a change takes this far and this many frames to fit itself to it.
constexpr int kReach = 6;
constexpr float kSettlingFrames = 8;

}  // namespace

void Rest::disturb_all() {
  share_ = {};
  anchor_ = {};
  has_moved_ = true;
}

void Rest::advance(const FloatPlane& luma, const Motion* motion) {
  if (motion != nullptr && motion->camera_speed > kStillCamera) return disturb_all();
  FloatPlane soft = box_mean(luma, {2, 2});
  if (anchor_.width() == 0) {
    anchor_ = std::move(soft);
    return;
  }
  if (share_.width() == 0)
    share_ = combine([at_first = has_moved_ ? 0.0F : 1.0F](float) { return at_first; }, soft);
  const FloatPlane changes = blur(
      combine([](float now, float then) { return std::abs(now - then) > kChange ? 255.0F : 0.0F; },
              soft, anchor_),
      kReach);
  assign(
      share_,
      [](float before, float nearby) {
        return std::min(before + 1 / kSettlingFrames, smoothstep(12, 2, nearby));
      },
      share_, changes);
  assign(
      anchor_, [](float then, float now, float nearby) { return nearby < 12 ? then : now; },
      anchor_, soft, changes);
}

}  // namespace veneer
