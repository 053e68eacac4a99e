#include "effects/hologram/die.h"

#include "effects/hologram/arguments.h"
#include "effects/hologram/finishes.h"
#include "effects/hologram/method.h"
#include "image/range.h"
#include "planes/nearby.h"

namespace veneer::hologram {
namespace {

// The method draws its forms from changes of colour, which lettering lacks. So it melts clouds.
void cast_thickness(const Shape& shape, const Job& job, Pattern& pattern) {
  constexpr float kStepForGauge = 0.25F;
  constexpr float kCloudWidth = 14;
  constexpr int kSalt = 20;
  const Size size = method_size(shape, kStepForGauge * shape.usual_gauge);
  Image clouds;
  for (int c = 0; c < 3; ++c) {
    clouds.push_back(combine([](float height) { return clamp_level(110 + 150 * height); },
                             hills(size, kCloudWidth, kSalt + c)));
  }
  pattern[kDieThickness] = smooth(combine([](float level) { return level / 100 - 1; },
                                          softened(channel_mean(melt(std::move(clouds), job)))));
}

}  // namespace

Finish on_die(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = on_shape<kDiePlanes, cast_thickness>(choice, std::move(controls), etched(), draw);
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shape_of(drawing).has_blank(), {&kFoilColor});
    findings.idle_unless(shape_of(drawing).photo != nullptr, {&kCalmShadows});
  });
  return finish;
}

}  // namespace veneer::hologram
