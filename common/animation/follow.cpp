#include "animation/follow.h"

#include <cmath>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "materials/tones.h"

namespace veneer {
namespace {

// Each frame frees and allocates the same planes, which the system would map and zero anew.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
#endif
}

// Averages sensor noise away: a change of a few levels is followed slowly, a larger one at once.
void calm(Image& photo, Image& calmed, float memory) {
  for (std::size_t c = 0; c < calmed.size(); ++c) {
    assign(
        photo[c],
        [memory](float own, float past) {
          const float share = std::min(std::max((9 - std::abs(own - past)) / 4, 0.0F), 1.0F);
          return own + 0.8F * memory * share * (past - own);
        },
        photo[c], calmed[c]);
  }
  calmed = clone(photo);
}

}  // namespace

void follow_scene(const FrameReader& read, const PatternWriter& write, const Job& job) {
  keep_freed_memory();
  const Finish& finish = job.settings.finish();
  Wake wake(finish.travels, job.settings[kFrameRadius]);
  Image calmed;
  while (std::optional<Image> photo = read()) {
    if (finish.travels) wake.advance(luma_of(*photo));
    calm(*photo, calmed, wake.memory());
    write(finish.grow(std::move(*photo), {job.settings, job.scale, job.progress, &wake}));
  }
}

}  // namespace veneer
