#include "animation/follow.h"

#include <cmath>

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

MotionFollower::MotionFollower(LayerReader read, const Job& job)
    : read_(std::move(read)),
      history_(job.settings.finish().following, job.settings[kFrameRadius]),
      job_(job) {
  job_.history = &history_;
}

std::optional<Pattern> MotionFollower::next() {
  enum class Settled { kPlane };
  std::optional<Layer> layer = read_();
  if (!layer) return std::nullopt;
  const Finish& finish = job_.settings.finish();
  history_.advance(layer->colors);
  calm(layer->colors, calmed_, history_);
  Pattern pattern = finish.grow(std::move(*layer), job_);
  for (std::size_t i = 0; i < pattern.planes.size(); ++i) {
    PatternPlane& plane = pattern.planes[i];
    if (plane.use.carry == Carry::kSettle) history_.settle({Settled::kPlane, i}, plane.values);
    if (plane.use.carry == Carry::kSwitch && finish.following == Following::kRests)
      history_.keep_whole({Settled::kPlane, i}, plane.values);
  }
  frames_at_rest_ = history_.rest() != nullptr ? std::min(frames_at_rest_ + 1, kCalmingAtRest) : 0;
  return pattern;
}

}  // namespace veneer
