#include "colors/flat_colors.h"
#include "image/some_pixels.h"

#include <map>

namespace veneer {
namespace {

// In levels.
constexpr float kSame = 4;
constexpr float kAnother = 20;
constexpr float kEdge = 36;

// Calls visit(color, change) for some ten thousand pixels that count. `change` is the squared
// difference from the most unlike pixel nearby.
template <class Visit>
void for_each_sample(const Image& image, const FloatPlane& weights, const Visit& visit) {
  constexpr double kSamples = 30000;
  const Size size = image[0].size();
  const SomePixels samples(size, kSamples);
  const int reach = samples.skips_pixels() ? 2 : 1;
  samples.for_each([&](int x, int y) {
    if (!weights.empty() && weights[y][x] < 0.5F) return;
    const Ycc own = Ycc::at(image, x, y);
    float change = 0;
    for (const auto& [right, down] : {std::pair{-1, -1}, {1, -1}, {-1, 1}, {1, 1}}) {
      const Ycc other = Ycc::at(image, std::clamp(x + reach * right, 0, size.width - 1),
                                std::clamp(y + reach * down, 0, size.height - 1));
      change = std::max(change, (other - own).squared());
    }
    visit(own, change);
  });
}

// Of the samples. The commonest colour is left out, since a photo may have a plain backdrop.
struct Census {
  int others = 0;
  // Neither in a flat colour nor on an edge.
  int shaded = 0;

  bool is_graphic() const { return shaded <= 0.15 * others; }
};

Census census_of(const Image& image, const FloatPlane& weights,
                 const std::vector<WeightedColor>& flat) {
  Census census;
  for_each_sample(image, weights, [&](Ycc color, float change) {
    const int index = index_among(flat, color);
    census.others += index != 0 ? 1 : 0;
    census.shaded += index < 0 && change < kEdge * kEdge ? 1 : 0;
  });
  return census;
}

}  // namespace

std::vector<WeightedColor> flat_colors_of(const Image& image, const FloatPlane& weights) {
  constexpr std::size_t kMost = 32;
  constexpr double kLeastShare = 0.0005;
  constexpr double kLargeShare = 0.01;
  std::map<int, int> counts;
  int total = 0;
  for_each_sample(image, weights, [&](Ycc color, float change) {
    ++total;
    if (change < kSame * kSame / 2) ++counts[color.color().packed];
  });
  std::vector<std::pair<int, int>> commonest(counts.begin(), counts.end());
  std::stable_sort(commonest.begin(), commonest.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  std::vector<WeightedColor> flat;
  for (const auto& [packed, count] : commonest) {
    if (count < kLeastShare * total || flat.size() == kMost) break;
    const Ycc color = Ycc::of(Color{packed});
    // The shades of a smooth photo are flat in places too, but none is common.
    const float gap = count > kLargeShare * total ? 2 * kSame : kAnother;
    if (std::none_of(flat.begin(), flat.end(), [&](const WeightedColor& other) {
          return (other.color - color).squared() < gap * gap;
        }))
      flat.push_back({color, static_cast<float>(count) / static_cast<float>(total)});
  }
  return flat;
}

Graphic as_graphic(const Image& image, const FloatPlane& weights) {
  std::vector<WeightedColor> flat = flat_colors_of(image, weights);
  const Census census = census_of(image, weights, flat);
  if (!census.is_graphic() || (census.others > 0 && flat.size() == 1)) flat.clear();
  return {census.is_graphic(), std::move(flat)};
}

int index_among(const std::vector<WeightedColor>& flat, Ycc color) {
  const auto found = std::find_if(flat.begin(), flat.end(), [&](const WeightedColor& other) {
    return (other.color - color).squared() < kSame * kSame;
  });
  return found != flat.end() ? static_cast<int>(found - flat.begin()) : -1;
}

}  // namespace veneer
