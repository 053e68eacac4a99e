#include "animation/steady.h"

#include <cmath>
#include <deque>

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

void move_towards(FloatPlane& plane, const FloatPlane& target, const FloatPlane& share) {
  assign(
      plane, [](float from, float to, float s) { return from * (1 - s) + to * s; }, plane, target,
      share);
}

struct Frame {
  Image photo;
  Image soft;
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
        move_towards(pattern_.planes[i].values, fresh.planes[i].values, renew);
    }
    Pattern copy{{}, pattern_.drift};
    for (const PatternPlane& plane : pattern_.planes)
      copy.planes.push_back({clone(plane.values), plane.across, plane.down, plane.is_enlarged});
    return copy;
  }

 private:
  int reach_;
  Image grown_from_;
  Pattern pattern_;
};

}  // namespace

void steady_scene(const FrameReader& read, const PatternWriter& write, const Job& job) {
  const Finish& finish = job.settings.finish();
  const int radius = job.settings[kFrameRadius];
  std::optional<PatternKeeper> keeper;
  if (finish.reach != nullptr) keeper.emplace(finish.reach(job.settings));

  std::deque<Frame> window;
  for (int centre = 0;; ++centre) {
    if (centre > radius) {
      window.pop_front();
      --centre;
    }
    while (static_cast<int>(window.size()) <= centre + radius) {
      std::optional<Image> photo = read();
      if (!photo) break;
      Image soft = soften(*photo);
      window.push_back({std::move(*photo), std::move(soft)});
    }
    if (centre == static_cast<int>(window.size())) return;

    Image calm = denoise(window, centre);
    Image soft = keeper ? soften(calm) : Image();
    Pattern fresh = finish.grow(std::move(calm), job);
    write(keeper ? keeper->update(std::move(soft), std::move(fresh)) : std::move(fresh));
  }
}

int steady_bytes(int frame_radius, int still_bytes) {
  // The window's frames, and then the pattern that is kept and its copy.
  return 24 * (2 * frame_radius + 1) + 8 + 2 * still_bytes;
}

}  // namespace veneer
