// The paper's video method: each iteration of a frame is led by the luminance of its neighbours, as
// the iteration before left them. So each iteration runs `radius` frames behind the one before, and
// a scene of any length passes through a window of fixed size. Frames go through in batches, side
// by side.
#include <cstdlib>
#include <deque>
#include <map>

#include "effects/stripes/method.h"

namespace veneer::stripes {
namespace {

constexpr int kBatchFrames = 16;

// The frames' luminance before one iteration, by frame number.
using Luminances = std::map<int, FloatPlane>;

// Equation 2, for one frame.
class Blend {
 public:
  Blend(const Luminances& luminances, int frame, int radius, FloatPlane& out) : out_(out) {
    float total = 0;
    for (const auto& [number, plane] : luminances) {
      if (std::abs(number - frame) > radius) continue;
      planes_.push_back(&plane);
      weights_.push_back(1 / static_cast<float>(1 + std::abs(number - frame)));
      total += weights_.back();
    }
    for (float& weight : weights_) weight /= total;
  }

  void write_row(int y) const {
    thread_local std::vector<const float*> rows;
    rows.clear();
    for (const FloatPlane* plane : planes_) rows.push_back((*plane)[y]);
    blend(rows, weights_, out_.width(), out_[y]);
  }

 private:
  std::vector<const FloatPlane*> planes_;
  std::vector<float> weights_;
  FloatPlane& out_;
};

class Pipeline : public SceneGrower {
 public:
  Pipeline(LayerReader read, const Job& job)
      : read_(std::move(read)),
        job_(job),
        method_(job),
        radius_(job.settings[kFrameRadius]),
        iterations_(job.settings[kIterations]),
        batch_(std::min(round_up(kBatchFrames, thread_count()), iterations_)),
        levels_(iterations_ + 1) {}

  std::optional<Pattern> next() override {
    Level& last = levels_.back();
    while (written_ == last.reached) {
      if (has_read_all_ && written_ == levels_[0].reached) return std::nullopt;
      read_batch();
      for (int t = 0; t < iterations_; ++t) advance_batch(levels_[t], levels_[t + 1]);
      // Not recycled, since each frame brings a new plane with it.
      last.luminances.clear();
    }
    Pattern pattern = method_.finish(std::move(unfinished_.front()));
    unfinished_.pop_front();
    ++written_;
    return pattern;
  }

 private:
  // The frames that have had a certain number of iterations.
  struct Level {
    int reached = 0;
    Luminances luminances;
  };

  void read_batch() {
    for (int i = 0; i < batch_ && !has_read_all_; ++i) {
      std::optional<Layer> layer = read_();
      has_read_all_ = !layer;
      if (!layer) return;
      levels_[0].luminances[levels_[0].reached++] = channel_mean(layer->colors);
      unfinished_.push_back(method_.start(std::move(layer->colors)));
    }
  }

  void advance_batch(Level& from, Level& to) {
    const bool is_complete = has_read_all_ && from.reached == levels_[0].reached;
    const int first = to.reached;
    const int count = std::min(from.reached - (is_complete ? 0 : radius_) - first, batch_);
    if (count <= 0) return;
    const Size size = from.luminances.at(first).size();
    std::vector<Blend> blends;
    for (; to.reached < first + count; ++to.reached) {
      FloatPlane& guide = to.luminances[to.reached] = spare_plane(size);
      blends.emplace_back(from.luminances, to.reached, radius_, guide);
    }
    // Row by row, so that memory is read once for all the frames that share a neighbour.
    parallel_rows(size.height, [&](int y) {
      for (const Blend& frame : blends) frame.write_row(y);
    });
    recycle(from.luminances, to.reached == from.reached ? to.reached : to.reached - radius_);
    const auto advance = [&](int i) {
      thread_local FloatPlane scores;
      method_.advance(unfinished_[first + i - written_], to.luminances.at(first + i), scores, {});
    };
    parallel_for(count, advance, job_.progress);
  }

  void recycle(Luminances& luminances, int first_needed) {
    while (!luminances.empty() && luminances.begin()->first < first_needed) {
      spare_.push_back(std::move(luminances.extract(luminances.begin()).mapped()));
    }
  }

  FloatPlane spare_plane(Size size) {
    if (spare_.empty()) return FloatPlane(size);
    FloatPlane plane = std::move(spare_.back());
    spare_.pop_back();
    return plane;
  }

  LayerReader read_;
  const Job& job_;
  Method method_;
  int radius_;
  int iterations_;
  // At most the iterations, which keeps the frames within `window`.
  int batch_;
  std::vector<Level> levels_;
  std::vector<FloatPlane> spare_;
  std::deque<Frame> unfinished_;
  bool has_read_all_ = false;
  int written_ = 0;
};

}  // namespace

std::unique_ptr<SceneGrower> steady_scene(LayerReader read, const Job& job) {
  return std::make_unique<Pipeline>(std::move(read), job);
}

ClipWindow window(const Settings& settings, int frame_count) {
  const int lag = settings[kFrameRadius] + 1;
  const int ahead = std::min(frame_count, settings[kIterations] * lag);
  // Seven planes for a frame and two luminances, plus those kept behind the last frame.
  const int guide_bytes = guide_strength(settings) > 0 ? 8 : 0;
  return {ahead, (36 + guide_bytes) * (ahead + lag)};
}

}  // namespace veneer::stripes
