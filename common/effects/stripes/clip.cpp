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

class Pipeline {
 public:
  explicit Pipeline(const Job& job)
      : job_(job),
        method_(job),
        radius_(job.settings[kFrameRadius]),
        iterations_(job.settings[kIterations]),
        batch_(std::min(round_up(kBatchFrames, thread_count()), iterations_)),
        levels_(iterations_ + 1) {}

  void run(const FrameReader& read, const PatternWriter& write) {
    Level& last = levels_.back();
    while (!has_read_all_ || written_ < levels_[0].reached) {
      read_batch(read);
      for (int t = 0; t < iterations_; ++t) advance_batch(levels_[t], levels_[t + 1]);
      for (; written_ < last.reached; ++written_) {
        write(method_.finish(std::move(unfinished_.front())));
        unfinished_.pop_front();
      }
      // Not recycled, since each frame brings a new plane with it.
      last.luminances.clear();
    }
  }

 private:
  // The frames that have had a certain number of iterations.
  struct Level {
    int reached = 0;
    Luminances luminances;
  };

  void read_batch(const FrameReader& read) {
    for (int i = 0; i < batch_ && !has_read_all_; ++i) {
      std::optional<Image> photo = read();
      has_read_all_ = !photo;
      if (!photo) return;
      levels_[0].luminances[levels_[0].reached++] = channel_mean(*photo);
      unfinished_.push_back(method_.start(std::move(*photo)));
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

  const Job& job_;
  Method method_;
  int radius_;
  int iterations_;
  // At most the iterations, which keeps the window within window_bytes.
  int batch_;
  std::vector<Level> levels_;
  std::vector<FloatPlane> spare_;
  std::deque<Frame> unfinished_;
  bool has_read_all_ = false;
  int written_ = 0;
};

}  // namespace

void animate(const FrameReader& read, const PatternWriter& write, const Job& job) {
  Pipeline(job).run(read, write);
}

int window_bytes(const Settings& settings, int frame_count) {
  // Seven planes for a frame and two luminances, plus those kept behind the last frame.
  const int lag = settings[kFrameRadius] + 1;
  const int guide_bytes = settings[kFollowContours] > 0 ? 8 : 0;
  return (36 + guide_bytes) * (std::min(frame_count, settings[kIterations] * lag) + lag);
}

}  // namespace veneer::stripes
