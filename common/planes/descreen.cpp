#include "planes/descreen.h"

#include <algorithm>
#include <cmath>

#include "kernels/blur.h"
#include "planes/nearby.h"

namespace veneer {
namespace {

constexpr float kDotted = 9;

bool is_middle_tone(float level) { return level > 60 && level < 200; }

// How rough the smoother middle tones are. Unlike a photo's own detail, dots leave none of them
// smooth. With `in_areas` those along lines and lettering, which are only edges, do not count.
float roughness(const FloatPlane& levels, bool in_areas) {
  constexpr int kStep = 5;
  constexpr std::size_t kFewest = 50;
  constexpr float kWholeArea = 0.93F;
  const FloatPlane around = box_mean(levels, {2, 2});
  const FloatPlane swing = box_mean(
      combine([](float own, float mean) { return std::abs(own - mean); }, levels, around), {2, 2});
  const FloatPlane area =
      in_areas ? box_mean(combine([](float mean) { return mean > 35 && mean < 205 ? 1.0F : 0.0F; },
                                  around),
                          {9, 9})
               : FloatPlane();
  std::vector<float> swings;
  for (int y = 0; y < levels.height(); y += kStep) {
    for (int x = 0; x < levels.width(); x += kStep) {
      if (is_middle_tone(around[y][x]) && (!in_areas || area[y][x] > kWholeArea))
        swings.push_back(swing[y][x]);
    }
  }
  if (swings.size() < kFewest) return 0;
  const auto low = swings.begin() + std::ssize(swings) / 5;
  std::nth_element(swings.begin(), low, swings.end());
  return *low;
}

}  // namespace

bool has_dots(const FloatPlane& levels) {
  return roughness(levels, false) > kDotted && roughness(levels, true) > kDotted;
}

FloatPlane descreened(FloatPlane levels) {
  constexpr float kSmooth = 1.8F;
  constexpr int kMostRounds = 5;
  for (int round = 0; round < kMostRounds && (round == 0 || roughness(levels, false) > kSmooth);
       ++round) {
    for (int pass = 0; pass <= round; ++pass) levels = softened(levels);
  }
  return levels;
}

}  // namespace veneer
