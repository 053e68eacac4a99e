// The paper's video method: each iteration of a frame is led by the luminance of its neighbours, as
// the iteration before left them. Iteration t can therefore run `radius` frames behind iteration
// t - 1, so a scene of any length passes through a window of iterations * radius frames.
#include <cstdlib>
#include <deque>
#include <map>

#include "effects/stripes/method.h"

namespace veneer::stripes {
namespace {

// The luminance of recent frames, by number, after some number of iterations.
using Luminances = std::map<int, FloatPlane>;

// Equation 2.
void blend_neighbours(const Luminances& luminances, int frame, FloatPlane& out) {
  std::vector<const FloatPlane*> planes;
  std::vector<float> weights;
  float total = 0;
  for (const auto& [number, plane] : luminances) {
    planes.push_back(&plane);
    weights.push_back(1 / static_cast<float>(1 + std::abs(number - frame)));
    total += weights.back();
  }
  for (float& weight : weights) weight /= total;
  blend(planes, weights, out);
}

}  // namespace

void animate(const FrameReader& read, const PatternWriter& write, const Job& job) {
  const Method method(job);
  const int radius = job.settings[kFrameRadius];
  const int iterations = job.settings[kIterations];
  std::vector<Luminances> after(iterations);
  std::deque<Frame> unfinished;
  FloatPlane guide;
  FloatPlane spare;
  int count = 0;
  int written = 0;
  for (int step = 0; step == count || written < count; ++step) {
    if (std::optional<Image> photo = step == count ? read() : std::nullopt) {
      after[0][count++] = channel_mean(*photo);
      unfinished.push_back(method.start(std::move(*photo)));
    }
    for (int t = 0; t < iterations; ++t) {
      const int number = step - (t + 1) * radius;
      if (number < 0 || number >= count) continue;
      Frame& frame = unfinished[number - written];
      guide.reshape(frame.photo[0].size());
      spare.reshape(guide.size());
      blend_neighbours(after[t], number, guide);
      method.advance(frame, guide, spare, job.progress);
      if (t + 1 < iterations) after[t + 1][number] = std::exchange(spare, {});
      if (auto oldest = after[t].extract(number - radius)) spare = std::move(oldest.mapped());
      if (number + 1 == count && step >= count) after[t].clear();
      if (t + 1 < iterations) continue;
      write(method.finish(std::move(frame)));
      unfinished.pop_front();
      ++written;
    }
  }
}

int window_bytes(const Settings& settings, int frame_count) {
  // Seven planes for a frame and two luminances, plus those kept behind the last frame.
  const int radius = settings[kFrameRadius];
  return 36 * (std::min(frame_count, settings[kIterations] * radius) + radius);
}

}  // namespace veneer::stripes
