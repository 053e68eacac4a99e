#include "colors/clusters.h"
#include "image/some_pixels.h"

#include <map>

namespace veneer {
namespace {

// Hue counts for more here than it does for the eye, or a few yarns would all be browns.
float distance(Ycc a, Ycc b) { return (a - b).with_chroma_times(1.2F).squared(); }

std::size_t nearest(const std::vector<WeightedColor>& colors, Ycc color) {
  return std::min_element(colors.begin(), colors.end(),
                          [&](const WeightedColor& a, const WeightedColor& b) {
                            return distance(a.color, color) < distance(b.color, color);
                          }) -
         colors.begin();
}

// A wrong hue shows most there.
bool may_be_skin(Ycc color) {
  return color.luma > 70 && color.red > 14 && color.red < 50 && color.blue < -10 &&
         color.blue > -48;
}

void add_to(WeightedColor& sum, const WeightedColor& one) {
  sum = {sum.color + one.color * one.weight, sum.weight + one.weight};
}

}  // namespace

std::vector<WeightedColor> colors_in(const Image& image, const FloatPlane& tones,
                                     const FloatPlane& weights) {
  constexpr double kSamples = 30000;
  constexpr int kHighBits = 0xf0f0f0;

  std::map<int, WeightedColor> bins;
  SomePixels(tones.size(), kSamples).for_each([&](int x, int y) {
    const Ycc color = Ycc::at(image, x, y).at_luma(tones[y][x]);
    const float weight = weights.empty() ? 1 : weights[y][x];
    if (weight > 0.05F)
      add_to(bins[color.color().packed & kHighBits],
             {color, may_be_skin(color) ? 3 * weight : weight});
  });
  std::vector<WeightedColor> colors;
  colors.reserve(bins.size());
  for (const auto& [bin, sum] : bins) {
    const float root = std::sqrt(sum.weight);
    colors.push_back({sum.color * (1 / sum.weight), root * std::sqrt(root)});
  }
  return colors;
}

std::vector<WeightedColor> most_telling(const std::vector<WeightedColor>& colors, int count) {
  std::vector<WeightedColor> chosen;
  std::vector<float> gaps(colors.size(), 3 * 255 * 255);
  while (std::ssize(chosen) < count && !colors.empty()) {
    std::size_t best = 0;
    for (std::size_t i = 1; i < colors.size(); ++i) {
      if (gaps[i] * colors[i].weight > gaps[best] * colors[best].weight) best = i;
    }
    if (gaps[best] == 0) break;
    chosen.push_back(colors[best]);
    for (std::size_t i = 0; i < colors.size(); ++i)
      gaps[i] = std::min(gaps[i], distance(colors[i].color, colors[best].color));
  }
  return chosen;
}

std::vector<WeightedColor> clusters_of(const std::vector<WeightedColor>& colors, int count) {
  constexpr int kRounds = 8;
  std::vector<WeightedColor> means = most_telling(colors, count);
  for (int round = 0; round < kRounds; ++round) {
    std::vector<WeightedColor> sums(means.size());
    for (const WeightedColor& one : colors) add_to(sums[nearest(means, one.color)], one);
    for (std::size_t i = 0; i < means.size(); ++i) {
      if (sums[i].weight > 0) means[i] = {sums[i].color * (1 / sums[i].weight), sums[i].weight};
    }
  }
  return means;
}

}  // namespace veneer
