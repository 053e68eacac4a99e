#include "animation/steady.h"

#include <cmath>
#include <deque>

#include "image/reduce.h"
#include "kernels/blur.h"

namespace veneer {
namespace {

// Differences, in levels, between pictures softened over 3 x 3 pixels. Noise of 2 levels stays
// below the first; from the second up, something has moved.
constexpr float kStillBelow = 4;
constexpr float kMovedAbove = 7;

Image soften(const Image& image) {
  Image soft;
  for (const FloatPlane& plane : image) soft.push_back(box_mean(plane, {1, 1}));
  return soft;
}

// 0 where two softened pictures agree, and 1 where they clearly differ.
FloatPlane movement(const Image& a, const Image& b) {
  FloatPlane moved(a[0].size());
  for (std::size_t c = 0; c < a.size(); ++c) {
    assign(
        moved,
        [](float most, float p, float q) {
          return std::max(
              most, std::min((std::abs(p - q) - kStillBelow) / (kMovedAbove - kStillBelow), 1.0F));
        },
        moved, a[c], b[c]);
  }
  return moved;
}

// 1 within `reach` of any value near 1, falling off over about as far again at the most.
FloatPlane widen(const FloatPlane& mask, int reach) {
  // The window's count, scaled so that a few lone pixels do not open it.
  const auto gain =
      static_cast<float>((2 * reach + 1) * (2 * reach + 1)) / static_cast<float>(reach);
  FloatPlane wide = box_mean(combine([](float m) { return 255 * m; }, mask), {reach, reach});
  assign(
      wide, [gain](float mean) { return std::min(mean * gain / 255, 1.0F); }, wide);
  return wide;
}

// Equal values stay exactly as they are, or a chaotic method would grow another pattern from a
// frame that is the same as its neighbours.
void move_towards(FloatPlane& plane, const FloatPlane& target, const FloatPlane& share) {
  assign(
      plane,
      [](float from, float to, float s) { return from == to ? from : from * (1 - s) + to * s; },
      plane, target, share);
}

struct Frame {
  Image photo;
  Image soft;
  std::shared_ptr<const People> people;
};

// The mean of a frame and its neighbours, each pixel taking only from those that agree with it.
Image denoise(const std::deque<Frame>& window, int centre) {
  Image mean = clone(window[centre].photo);
  FloatPlane total = combine([](float) { return 1.0F; }, mean[0]);
  for (int i = 0; i < static_cast<int>(window.size()); ++i) {
    if (i == centre) continue;
    FloatPlane share = widen(movement(window[i].soft, window[centre].soft), 1);
    assign(
        total, [](float sum, float moved) { return sum + 1 - moved; }, total, share);
    assign(
        share, [](float moved, float sum) { return (1 - moved) / sum; }, share, total);
    for (std::size_t c = 0; c < mean.size(); ++c) move_towards(mean[c], window[i].photo[c], share);
  }
  return mean;
}

// `share` is at working size, and the plane may be smaller.
void renew_plane(PatternPlane& plane, const FloatPlane& fresh, const FloatPlane& share) {
  if (fresh.empty() || plane.use.carry == Carry::kFixed) return;
  const bool fits = fresh.size() == share.size();
  const FloatPlane smaller = fits ? FloatPlane() : reduce_plane(share, fresh.size());
  const FloatPlane& own = fits ? share : smaller;
  if (plane.use.carry != Carry::kSwitch) return move_towards(plane.values, fresh, own);
  assign(
      plane.values, [](float old, float now, float s) { return s > 0.5F ? now : old; },
      plane.values, fresh, own);
}

// Remembers what each part of the pattern was grown from, and replaces only the parts that no
// longer fit. Comparing with that, not with the frame before, also catches slow drift.
class PatternKeeper {
 public:
  explicit PatternKeeper(int reach) : reach_(std::max(reach, 1)) {}

  Pattern update(Image soft, Pattern fresh) {
    if (pattern_.planes.empty()) {
      grown_from_ = std::move(soft);
      pattern_ = std::move(fresh);
    } else {
      FloatPlane moved = movement(soft, grown_from_);
      // All or nothing: a half-renewed pattern would go on fading for many frames.
      assign(
          moved, [](float m) { return m > 0.5F ? 1.0F : 0.0F; }, moved);
      FloatPlane renew = widen(moved, reach_);
      assign(
          renew, [](float r) { return r > 0.99F ? 1.0F : 0.0F; }, renew);
      for (std::size_t c = 0; c < soft.size(); ++c) move_towards(grown_from_[c], soft[c], renew);
      if (reach_ >= 4) renew = box_mean(renew, {reach_ / 4, reach_ / 4});
      for (std::size_t i = 0; i < fresh.planes.size(); ++i)
        renew_plane(pattern_.planes[i], fresh.planes[i].values, renew);
    }
    return pattern_;
  }

 private:
  int reach_;
  Image grown_from_;
  Pattern pattern_;
};

class SteadyScene : public SceneGrower {
 public:
  SteadyScene(LayerReader read, const Job& job) : read_(std::move(read)), job_(job) {
    if (const auto reach = job.settings.finish().reach) keeper_.emplace(reach(job.settings));
  }

  std::optional<Pattern> next() override {
    const int radius = job_.settings[kFrameRadius];
    if (centre_ > radius) {
      window_.pop_front();
      --centre_;
    }
    while (std::ssize(window_) <= centre_ + radius) {
      std::optional<Layer> layer = read_();
      if (!layer) break;
      Image soft = soften(layer->colors);
      window_.push_back({std::move(layer->colors), std::move(soft), layer->people});
    }
    if (centre_ == std::ssize(window_)) return std::nullopt;

    Layer calm{.colors = denoise(window_, centre_), .people = window_[centre_].people};
    ++centre_;
    Image soft = keeper_ ? soften(calm.colors) : Image();
    Pattern fresh = job_.settings.finish().grow(std::move(calm), job_);
    return keeper_ ? keeper_->update(std::move(soft), std::move(fresh)) : std::move(fresh);
  }

 private:
  LayerReader read_;
  const Job& job_;
  std::optional<PatternKeeper> keeper_;
  std::deque<Frame> window_;
  // The place in the window of the frame that comes next.
  int centre_ = 0;
};

}  // namespace

std::unique_ptr<SceneGrower> steady_scene(LayerReader read, const Job& job) {
  return std::make_unique<SteadyScene>(std::move(read), job);
}

void blend_pattern(Pattern& pattern, const Pattern& other, float share) {
  for (std::size_t i = 0; i < pattern.planes.size(); ++i) {
    const FloatPlane& values = other.planes[i].values;
    if (!values.empty() && values.size() == pattern.planes[i].values.size())
      renew_plane(pattern.planes[i], values, combine([share](float) { return share; }, values));
  }
}

ClipWindow steady_window(const Settings& settings) {
  const int radius = settings[kFrameRadius];
  // The window's frames, and then the pattern that is kept and its copy.
  return {radius, 24 * (2 * radius + 1) + 8 + 2 * settings.finish().bytes_per_pixel};
}

}  // namespace veneer
