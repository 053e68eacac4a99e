#include "animation/follow.h"

#include <cmath>

#include "planes/tones.h"

namespace veneer {
namespace {

// Averages sensor noise away: a change of a few levels is followed slowly, a larger one at once.
void calm(Image& photo, Image& calmed, const History& history) {
  constexpr float kMemoryAtRest = 0.8F;
  for (std::size_t c = 0; c < calmed.size(); ++c) {
    assign(
        photo[c],
        [memory = history.memory()](float own, float past) {
          const float share = std::min(std::max((9 - std::abs(own - past)) / 4, 0.0F), 1.0F);
          return own + 0.8F * memory * share * (past - own);
        },
        photo[c], calmed[c]);
    if (history.rest() == nullptr) continue;
    assign(
        photo[c],
        [](float own, float past, float rest) { return own + kMemoryAtRest * rest * (past - own); },
        photo[c], calmed[c], *history.rest());
  }
  calmed = clone(photo);
}

}  // namespace

void follow_scene(const FrameReader& read, const std::function<void(Pattern, bool)>& write,
                  const Job& job) {
  const Finish& finish = job.settings.finish();
  History history(finish.travels, job.settings[kFrameRadius]);
  Job followed = job;
  followed.history = &history;
  Image calmed;
  while (std::optional<Image> photo = read()) {
    if (finish.travels) history.advance(luma_of(*photo));
    calm(*photo, calmed, history);
    write(finish.grow(std::move(*photo), followed), history.rest() != nullptr);
  }
}

}  // namespace veneer
