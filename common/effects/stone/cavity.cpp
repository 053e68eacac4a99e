#include "effects/stone/cavity.h"

#include "effects/stone/arguments.h"
#include "effects/stone/finishes.h"
#include "effects/stone/method.h"
#include "effects/stone/strata.h"
#include "kernels/blur.h"
#include "planes/gaussian.h"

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

bool has_quartz_in_photo(const Drawing& drawing) {
  const InnerPattern* photo = shape_of(drawing).photo.get();
  if (photo == nullptr) return false;
  const FloatPlane& room = photo->pattern[kRoom].values;
  return has_room_for_quartz(
      combine([](float own, float inside) { return inside > 0 ? own : 0; }, room,
              resized(drawing.pattern()[kShapePicture].values, room.size())));
}

}  // namespace

Finish on_cavity(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = on_shape<kCavityPlanes, grow_wander>(choice, std::move(controls), agate(), draw);
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    const ShapeFacts& shape = shape_of(drawing);
    findings.idle_unless(shape.has_blank() || drawing.settings()[kPhotoColors] < kAllPhotoColors,
                         {&kStoneColor});
    findings.idle_unless(shape.has_colors(), {&kPhotoColors});
    findings.idle_unless(
        boldest_gauge(drawing) > kLeastGaugeForQuartz || has_quartz_in_photo(drawing),
        {&kCrystals});
  });
  return finish;
}

}  // namespace veneer::stone
