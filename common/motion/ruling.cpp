#include "motion/ruling.h"

#include <cmath>

#include "kernels/blur.h"
#include "materials/relief.h"

namespace veneer {
namespace {

enum class Ruled { kCosine, kSine };

}  // namespace

Phase carry_ruling(Wake& wake, std::size_t set, Size size, Shift rate) {
  constexpr float kLength = 100;
  Phase phase{unfilled_plane(size), unfilled_plane(size)};
  const std::optional<FloatPlane> cosine = wake.recall({Ruled::kCosine, set});
  const std::optional<FloatPlane> sine = wake.recall({Ruled::kSine, set});
  if (cosine && sine) {
    const Motion& motion = *wake.motion();
    parallel_rows(size.height, [&](int y) {
      const float* across = motion.x[y];
      const float* down = motion.y[y];
      const float* old_cosine = (*cosine)[y];
      const float* old_sine = (*sine)[y];
      float* new_cosine = phase.cosine[y];
      float* new_sine = phase.sine[y];
      for (int x = 0, count = size.width; x < count; ++x) {
        const float turns = rate.x * across[x] + rate.y * down[x];
        const float c = cosine_of_turns(turns);
        const float s = cosine_of_turns(turns - 0.25F);
        const float scale =
            kLength / std::sqrt(old_cosine[x] * old_cosine[x] + old_sine[x] * old_sine[x] + 1);
        new_cosine[x] = scale * (old_cosine[x] * c - old_sine[x] * s);
        new_sine[x] = scale * (old_cosine[x] * s + old_sine[x] * c);
      }
    });
    phase = {box_mean(phase.cosine, {3, 3}), box_mean(phase.sine, {3, 3})};
  } else {
    assign(phase.cosine, [] { return kLength; });
    assign(phase.sine, [] { return 0.0F; });
  }
  wake.keep({Ruled::kCosine, set}, phase.cosine);
  wake.keep({Ruled::kSine, set}, phase.sine);
  return phase;
}

}  // namespace veneer
