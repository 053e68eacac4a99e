#include "motion/dissolve.h"

#include <array>
#include <cmath>

namespace veneer {
namespace {

constexpr int64_t kLargestOrigin = 8000;
constexpr double kLeastLikeness = 0.6;
// Long enough for the rest of a usual dissolve.
constexpr int kRenewalFrames = 18;
// The share of the origin that each frame replaces. Without it, the flow's small errors would add
// up to a dissolve.
constexpr float kForgetting = 0.008F;

FloatPlane sampled(const FloatPlane& plane, Size size, float factor = 1) {
  FloatPlane small = unfilled_plane(size);
  for (int y = 0; y < size.height; ++y) {
    const float* row = plane[(2 * y + 1) * plane.height() / (2 * size.height)];
    for (int x = 0; x < size.width; ++x)
      small[y][x] = factor * row[(2 * x + 1) * plane.width() / (2 * size.width)];
  }
  return small;
}

// Two pictures with nothing in them are alike.
double likeness(const FloatPlane& a, const FloatPlane& b) {
  const auto count = static_cast<double>(a.size().area());
  std::array<double, 2> sums{};
  std::array<double, 2> squares{};
  double products = 0;
  for (int y = 0; y < a.height(); ++y) {
    for (int x = 0; x < a.width(); ++x) {
      sums = {sums[0] + a[y][x], sums[1] + b[y][x]};
      squares = {squares[0] + a[y][x] * a[y][x], squares[1] + b[y][x] * b[y][x]};
      products += a[y][x] * b[y][x];
    }
  }
  const auto spread = [&](int i) { return squares[i] - sums[i] * sums[i] / count + count; };
  return (products - sums[0] * sums[1] / count + count) / std::sqrt(spread(0) * spread(1));
}

}  // namespace

bool DissolveDetector::advance(const Pyramid& frame, const Motion* motion) {
  const FloatPlane& now =
      *std::find_if(frame.begin(), frame.end() - 1,
                    [](const FloatPlane& level) { return level.size().area() <= kLargestOrigin; });
  if (motion == nullptr) {
    origin_ = clone(now);
    return false;
  }
  const Size size = now.size();
  const float shrinking = static_cast<float>(size.width) / static_cast<float>(motion->x.width());
  const Motion small{sampled(motion->x, size, shrinking), sampled(motion->y, size, shrinking)};
  origin_ = combine(
      [](float past, float own, float trust, float rigidity) {
        return own + (1 - kForgetting) * trust * std::min(rigidity, 1.0F) * (past - own);
      },
      moved(origin_, small), now, sampled(motion->trust, size), sampled(motion->rigidity, size));
  frames_to_go_ = std::max(frames_to_go_ - 1, 0);
  if (likeness(origin_, now) < (frames_to_go_ > 0 ? 0.97 : kLeastLikeness)) {
    frames_to_go_ = kRenewalFrames;
    origin_ = clone(now);
  }
  return frames_to_go_ > 0;
}

}  // namespace veneer
