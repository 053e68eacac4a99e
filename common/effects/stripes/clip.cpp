// The paper's video method: each iteration of a frame is led by the luminance of its neighbours, as
// the iteration before left them. So iteration t runs radius + 1 frames behind iteration t - 1. A
// scene of any length then passes through a window of fixed size, and at each step all the
// iterations can run side by side.
#include <cstdlib>
#include <deque>
#include <map>

#include "effects/stripes/method.h"

namespace veneer::stripes {
namespace {

// One iteration's place in the pipeline.
struct Stage {
  // Recent frames' luminance before this iteration, by frame number.
  std::map<int, FloatPlane> inputs;
  FloatPlane output;
};

// Equation 2.
void blend_neighbours(const Stage& stage, int frame, FloatPlane& out) {
  std::vector<const FloatPlane*> planes;
  std::vector<float> weights;
  float total = 0;
  for (const auto& [number, plane] : stage.inputs) {
    planes.push_back(&plane);
    weights.push_back(1 / static_cast<float>(1 + std::abs(number - frame)));
    total += weights.back();
  }
  for (float& weight : weights) weight /= total;
  out.reshape(planes[0]->size());
  blend(planes, weights, out);
}

class Pipeline {
 public:
  explicit Pipeline(const Job& job)
      : job_(job),
        method_(job),
        radius_(job.settings[kFrameRadius]),
        stages_(job.settings[kIterations]) {}

  void run(const FrameReader& read, const PatternWriter& write) {
    for (; step_ == count_ || written_ < count_; ++step_) {
      if (std::optional<Image> photo = step_ == count_ ? read() : std::nullopt) {
        stages_[0].inputs[count_++] = channel_mean(*photo);
        unfinished_.push_back(method_.start(std::move(*photo)));
      }
      std::vector<int> busy;
      for (int t = 0; t < static_cast<int>(stages_.size()); ++t) {
        if (frame_at(t) >= 0 && frame_at(t) < count_) busy.push_back(t);
      }
      parallel_for(
          static_cast<int>(busy.size()), [&](int i) { advance(busy[i]); }, job_.progress);
      for (const int t : busy) hand_on(t, write);
    }
  }

 private:
  int frame_at(int t) const { return step_ + 1 - (t + 1) * (radius_ + 1); }

  void advance(int t) {
    thread_local FloatPlane guide;
    Stage& stage = stages_[t];
    blend_neighbours(stage, frame_at(t), guide);
    stage.output.reshape(guide.size());
    method_.advance(unfinished_[frame_at(t) - written_], guide, stage.output, {});
  }

  void hand_on(int t, const PatternWriter& write) {
    Stage& stage = stages_[t];
    const int number = frame_at(t);
    if (t + 1 < static_cast<int>(stages_.size())) {
      stages_[t + 1].inputs[number] = std::exchange(stage.output, {});
    } else {
      write(method_.finish(std::move(unfinished_.front())));
      unfinished_.pop_front();
      ++written_;
    }
    if (auto oldest = stage.inputs.extract(number - radius_))
      stage.output = std::move(oldest.mapped());
    if (number + 1 == count_ && step_ >= count_) stage = {};
  }

  const Job& job_;
  Method method_;
  int radius_;
  std::vector<Stage> stages_;
  std::deque<Frame> unfinished_;
  int step_ = 0;
  int count_ = 0;
  int written_ = 0;
};

}  // namespace

void animate(const FrameReader& read, const PatternWriter& write, const Job& job) {
  Pipeline(job).run(read, write);
}

int window_bytes(const Settings& settings, int frame_count) {
  // Seven planes for a frame and two luminances, plus those kept behind the last frame.
  const int lag = settings[kFrameRadius] + 1;
  return 36 * (std::min(frame_count, settings[kIterations] * lag) + lag);
}

}  // namespace veneer::stripes
