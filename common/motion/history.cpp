#include "motion/history.h"

#include <cmath>

#include "kernels/blur.h"
#include "planes/tones.h"

namespace veneer {
namespace {

FloatPlane swing_of(const FloatPlane& texture, int radius) {
  return box_mean(combine([](float level) { return std::abs(level); }, texture), {radius, radius});
}

}  // namespace

History::History(Following following, int steadiness)
    : following_(following), memory_(1 - 0.6F / static_cast<float>(steadiness + 1)) {}

void History::advance(const Image& photo) {
  if (following_ == Following::kStays) return;
  const FloatPlane luma = luma_of(photo);
  Pyramid now = pyramid_of(luma);
  if (!pyramid_.empty()) motion_ = find_motion(pyramid_, now, luma.size());
  pyramid_ = std::move(now);
  rest_.advance(luma, motion());
  if (!travels()) return motion_.reset();
  is_renewing_ = dissolves_.advance(pyramid_, motion());
  if (!motion_) return;
  ++frames_moved_;
  if (is_renewing_) {
    constexpr float kTrustInDissolve = 0.45F;
    rest_.disturb_all();
    assign(
        motion_->trust, [](float trust) { return kTrustInDissolve * trust; }, motion_->trust);
  }
  if (const FloatPlane* rest = rest_.share()) {
    for (FloatPlane* shifts : {&motion_->x, &motion_->y})
      assign(
          *shifts, [](float shift, float share) { return shift * (1 - share); }, *shifts, *rest);
    motion_->usual = {};
  }
  drift_ = {drift_.x + motion_->usual.x, drift_.y + motion_->usual.y};
}

bool History::is_sure() const {
  constexpr float kLeastMeanTrust = 0.9F;
  constexpr int kStep = 4;
  if (!motion_) return false;
  const FloatPlane& trust = motion_->trust;
  float surplus = 0;
  for (int y = trust.height() % kStep / 2; y < trust.height(); y += kStep) {
    for (int x = 0; x < trust.width(); x += kStep) surplus += trust[y][x] - kLeastMeanTrust;
  }
  return surplus > 0;
}

void History::put_to_rest(const std::map<HistoryKey, FloatPlane>& past, HistoryKey name,
                          FloatPlane& plane) const {
  const auto kept = past.find(name);
  if (rest_.share() == nullptr || kept == past.end()) return;
  assign(
      plane, [](float own, float old, float share) { return own * (1 - share) + old * share; },
      plane, kept->second, *rest_.share());
}

void History::keep(HistoryKey name, FloatPlane& plane) {
  put_to_rest(planes_, name, plane);
  planes_[name] = clone(plane);
}

void History::keep_whole(HistoryKey name, FloatPlane& plane) {
  if (rest() != nullptr && planes_.contains(name)) {
    assign(
        plane, [](float own, float old, float share) { return share > 0.1F ? old : own; }, plane,
        planes_[name], *rest());
  }
  planes_[name] = clone(plane);
}

std::optional<FloatPlane> History::recall(HistoryKey name) const {
  const auto kept = planes_.find(name);
  if (kept == planes_.end()) return std::nullopt;
  return motion_ ? moved(kept->second, *motion_) : clone(kept->second);
}

FloatPlane History::towards(const FloatPlane& from, const FloatPlane& to, float share) const {
  if (!motion_) return combine([share](float a, float b) { return a + share * (b - a); }, from, to);
  return combine([share](float a, float b, float trust) { return a + share * trust * (b - a); },
                 from, to, motion_->trust);
}

float History::ease(HistoryKey name, float value) {
  float& eased = numbers_.emplace(name, value).first->second;
  eased += (1 - memory_) / 2 * (value - eased);
  return eased;
}

void History::settle(HistoryKey name, FloatPlane& plane) {
  // In place, a long memory would trail behind whatever moves.
  if (const auto past = recall(name)) plane = towards(plane, *past, travels() ? memory_ : 0.6F);
  keep(name, plane);
}

void History::hold(HistoryKey name, FloatPlane& plane, int radius) {
  FloatPlane broad = blur(plane, radius);
  FloatPlane texture = combine(std::minus<>(), plane, broad);
  if (auto past = recall(name)) {
    // Moving and mixing wear the finest bands away first, and the pattern would grow coarse.
    if (travels()) {
      assign(
          *past, [](float own, float near) { return own + 0.08F * (own - near); }, *past,
          box_mean(*past, {1, 1}));
    }
    const FloatPlane mixed = towards(texture, *past, memory_);
    texture = combine(
        [](float level, float own, float wanted) {
          return std::min(std::max(level * (wanted + 0.01F) / (own + 0.01F), -500.0F), 500.0F);
        },
        mixed, swing_of(mixed, 2 * radius), swing_of(texture, 2 * radius));
    put_to_rest(planes_, name, texture);
    put_to_rest(broad_parts_, name, broad);
    assign(plane, std::plus<>(), broad, texture);
  }
  planes_[name] = std::move(texture);
  broad_parts_[name] = std::move(broad);
}

}  // namespace veneer
