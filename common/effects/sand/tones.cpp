// Once grain has formed, the hash is as good as uniform noise. Each pixel is then a random walk
// between 0 and 255 with a drift of level - 127.5, and its settled mean follows from the odds
// alone.
#include "effects/sand/tones.h"

#include <algorithm>
#include <numeric>

namespace veneer::sand {
namespace {

constexpr int kLevelStep = 5;
constexpr double kDarkest = 11;
constexpr double kLightest = 242;

double settled_mean(int level) {
  // at_most[v] is the chance that a pixel is v or less.
  std::array<double, 256> at_most{};
  std::fill(at_most.begin() + level, at_most.end(), 1);
  for (int step = 0; step < 24; ++step) {
    std::array<double, 257> sums{};
    std::partial_sum(at_most.begin(), at_most.end(), sums.begin() + 1);
    // level + x - hash <= v for x <= v - level + hash: the mean of at_most over the 256 hashes.
    for (int v = 0; v < 255; ++v) {
      const int first = v - level;
      at_most[v] =
          (sums[std::min(first + 256, 256)] - sums[std::max(first, 0)] + std::max(first, 0)) / 256;
    }
  }
  return 256 - std::accumulate(at_most.begin(), at_most.end(), 0.0);
}

std::array<float, 256> invert_response() {
  std::array<float, 256> levels{};
  int level = 0;
  double below = settled_mean(0);
  double above = settled_mean(kLevelStep);
  for (int tone = 0; tone < 256; ++tone) {
    const double wanted = kDarkest + (kLightest - kDarkest) * tone / 255;
    while (above < wanted) {
      level += kLevelStep;
      below = above;
      above = settled_mean(level + kLevelStep);
    }
    levels[tone] = static_cast<float>(level + kLevelStep * (wanted - below) / (above - below));
  }
  return levels;
}

}  // namespace

const std::array<float, 256>& levels_for_tones() {
  static const std::array<float, 256> levels = invert_response();
  return levels;
}

}  // namespace veneer::sand
