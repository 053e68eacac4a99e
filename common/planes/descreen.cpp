#include "planes/descreen.h"

#include <algorithm>
#include <cmath>

#include "kernels/blur.h"
#include "planes/nearby.h"

namespace veneer {
namespace {

constexpr float kDotted = 9;

// How rough the smoother middle tones are. Unlike a photo's own detail, dots leave none of them
// smooth.
float roughness(const FloatPlane& levels) {
  constexpr int kStep = 5;
  constexpr std::size_t kFewest = 50;
  const FloatPlane around = box_mean(levels, {2, 2});
  const FloatPlane swing = box_mean(
      combine([](float own, float mean) { return std::abs(own - mean); }, levels, around), {2, 2});
  std::vector<float> swings;
  for (int y = 0; y < levels.height(); y += kStep) {
    for (int x = 0; x < levels.width(); x += kStep) {
      if (around[y][x] > 60 && around[y][x] < 200) swings.push_back(swing[y][x]);
    }
  }
  if (swings.size() < kFewest) return 0;
  const auto low = swings.begin() + std::ssize(swings) / 5;
  std::nth_element(swings.begin(), low, swings.end());
  return *low;
}

}  // namespace

bool has_dots(const FloatPlane& levels) { return roughness(levels) > kDotted; }

FloatPlane descreened(FloatPlane levels) {
  constexpr float kSmooth = 1.8F;
  constexpr int kMostRounds = 5;
  for (int round = 0; round < kMostRounds && roughness(levels) > (round == 0 ? kDotted : kSmooth);
       ++round) {
    for (int pass = 0; pass <= round; ++pass) levels = softened(levels);
  }
  return levels;
}

}  // namespace veneer
