#include "motion/ruling.h"

#include <cmath>

#include "kernels/blur.h"
#include "planes/relief.h"

namespace veneer {
namespace {

enum class Ruled { kCosine, kSine };

}  // namespace

Phase carry_ruling(History& history, std::size_t set, Size size, Shift rate) {
  constexpr float kLength = 100;
  Phase phase{unfilled_plane(size), unfilled_plane(size)};
  const std::optional<FloatPlane> cosine = history.recall({Ruled::kCosine, set});
  const std::optional<FloatPlane> sine = history.recall({Ruled::kSine, set});
  if (cosine && sine) {
    const Motion& motion = *history.motion();
    const FloatPlane turns =
        combine([rate](float x, float y) { return rate.x * x + rate.y * y; }, motion.x, motion.y);
    const FloatPlane c = combine([](float turned) { return cosine_of_turns(turned); }, turns);
    const FloatPlane s =
        combine([](float turned) { return cosine_of_turns(turned - 0.25F); }, turns);
    const FloatPlane scale = combine(
        [](float x, float y) { return kLength / std::sqrt(x * x + y * y + 1); }, *cosine, *sine);
    assign(
        phase.cosine,
        [](float k, float x, float y, float c, float s) { return k * (x * c - y * s); }, scale,
        *cosine, *sine, c, s);
    assign(
        phase.sine, [](float k, float x, float y, float c, float s) { return k * (x * s + y * c); },
        scale, *cosine, *sine, c, s);
    phase = {box_mean(phase.cosine, {3, 3}), box_mean(phase.sine, {3, 3})};
  } else {
    assign(phase.cosine, [] { return kLength; });
    assign(phase.sine, [] { return 0.0F; });
  }
  history.keep({Ruled::kCosine, set}, phase.cosine);
  history.keep({Ruled::kSine, set}, phase.sine);
  return phase;
}

}  // namespace veneer
