#include "colors/inks.h"

#include <array>
#include <limits>

#include "colors/clusters.h"

namespace veneer {
namespace {

constexpr std::size_t kLargestSet = 5;

// What shows of the paper and of each ink. They add up to 1.
using Shares = std::array<float, kLargestSet>;

struct Mixture {
  Shares shares;
  float cost;
};

// The cost is the error, in which lightness comes first so that a missing hue loses no form; and a
// little for each ink's own distance, so that near inks are used: no mud of far ones, and no green
// of the grass on a dog.
Mixture mixture_for(Ycc wanted, const InkSet& set) {
  constexpr float kHueWeight = 0.5F;
  constexpr float kDistanceCost = 0.05F;
  constexpr float kStrayHueWeight = 1.7F;
  constexpr int kRounds = 24;
  std::array<Ycc, kLargestSet> gaps;
  Shares costs{};
  std::size_t nearest = 0;
  for (std::size_t i = 0; i < set.size(); ++i) {
    gaps[i] = (set[i] - wanted).with_chroma_times(kHueWeight);
    costs[i] = kDistanceCost * (set[i] - wanted).with_chroma_times(kStrayHueWeight).squared();
    if (costs[i] < costs[nearest]) nearest = i;
  }
  Shares shares{};
  shares[nearest] = 1;
  Ycc error = gaps[nearest];
  for (int round = 0; round < kRounds; ++round) {
    float moved = 0;
    for (std::size_t to = 1; to < set.size(); ++to) {
      for (std::size_t from = 0; from < to; ++from) {
        const Ycc way = gaps[to] - gaps[from];
        const float best =
            (0.5F * (costs[from] - costs[to]) - error.dot(way)) / (way.squared() + 1);
        const float step = std::clamp(best, -shares[to], shares[from]);
        shares[to] += step;
        shares[from] -= step;
        error = error + way * step;
        moved += std::abs(step);
      }
    }
    if (moved < 1e-3F) break;
  }
  float cost = error.squared();
  for (std::size_t i = 0; i < set.size(); ++i) cost += shares[i] * costs[i];
  return {shares, cost};
}

// The shares of every colour, between those of a coarse grid. That also keeps them from jumping.
class SeparationTable {
 public:
  explicit SeparationTable(const InkSet& set) : nodes_(std::size_t{kSide} * kSide * kSide) {
    parallel_for(kSide, [&](int luma) {
      for (int i = 0; i < kSide * kSide; ++i) {
        const auto level = [](int node) { return kStep * static_cast<float>(node); };
        const Ycc color{level(luma), 1.5F * level(i / kSide) - 192, 1.5F * level(i % kSide) - 192};
        nodes_[luma * kSide * kSide + i] = mixture_for(color, set).shares;
      }
    });
  }

  Shares operator()(Ycc color) const {
    const std::array<float, 3> levels{color.luma, (color.red + 192) / 1.5F,
                                      (color.blue + 192) / 1.5F};
    std::array<float, 3> within{};
    int first = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const float place = std::clamp(levels[axis] / kStep, 0.0F, kSide - 1.001F);
      first = first * kSide + static_cast<int>(place);
      within[axis] = place - std::floor(place);
    }
    Shares shares{};
    for (int corner = 0; corner < 8; ++corner) {
      const auto side = [&](int axis) { return corner >> axis & 1; };
      const auto near = [&](int axis) { return side(axis) == 1 ? within[axis] : 1 - within[axis]; };
      const Shares& node = nodes_[first + (side(0) * kSide + side(1)) * kSide + side(2)];
      const float weight = near(0) * near(1) * near(2);
      for (std::size_t i = 0; i < kLargestSet; ++i) shares[i] += weight * node[i];
    }
    return shares;
  }

 private:
  static constexpr int kSide = 17;
  static constexpr float kStep = 16;

  std::vector<Shares> nodes_;
};

// With no more of its hue than the inks have. Beyond that it would ask for one solid ink in all its
// tones, and lose its form.
Ycc within_reach(Ycc color, const InkSet& set) {
  constexpr float kShortOfSolid = 0.8F;
  const Ycc hue{0, color.red, color.blue};
  float reach = 0;
  for (const Ycc ink : set) reach = std::max(reach, ink.dot(hue));
  return color.with_chroma_times(std::min(kShortOfSolid * reach / (hue.squared() + 1), 1.0F));
}

std::pair<float, float> lumas_of(const InkSet& set) {
  const auto [darkest, lightest] =
      std::minmax_element(set.begin(), set.end(), [](Ycc a, Ycc b) { return a.luma < b.luma; });
  return {darkest->luma, lightest->luma};
}

// Deep, with a strong cast of the shadows' own hue; or on dark paper nearly white.
Ycc key_for(const std::vector<WeightedColor>& clusters, Ycc paper) {
  const bool is_dark = paper.luma > 110;
  WeightedColor sum{{}, 1e-6F};
  for (const auto& [color, weight] : clusters) {
    const float depth = (is_dark ? 255 - color.luma : color.luma) / 255;
    const float share = weight * depth * depth * depth * depth;
    sum = {sum.color + color * share, sum.weight + share};
  }
  const Ycc mean = sum.color * (1 / sum.weight);
  return {is_dark ? 26.0F : 238.0F, std::clamp(mean.red, -16.0F, 16.0F),
          std::clamp(mean.blue, -12.0F, 24.0F)};
}

// Paper and key dull any ink that is mixed with them, so it starts out richer.
Ycc enriched(Ycc color) {
  constexpr float kMostGain = 1.7F;
  constexpr float kHalfAt = 55;
  const float chroma = std::sqrt(Ycc{0, color.red, color.blue}.squared());
  return Ycc::of(
      color.with_chroma_times(1 + (kMostGain - 1) * kHalfAt / (kHalfAt + chroma)).color());
}

}  // namespace

std::vector<Ycc> inks_for(const std::vector<WeightedColor>& colors, Ycc paper, int count) {
  constexpr int kClusters = 20;
  constexpr float kLeastGap = 30;
  std::vector<WeightedColor> clusters = clusters_of(colors, kClusters);
  InkSet set{paper, key_for(clusters, paper)};
  for (WeightedColor& cluster : clusters) cluster.color = enriched(cluster.color);
  const auto cost_of = [&] {
    float cost = 0;
    for (const auto& [color, weight] : clusters) cost += weight * mixture_for(color, set).cost;
    return cost;
  };
  // Gives the ink in that place the best of the clusters' colours, if any is a new one.
  const auto improve = [&](std::size_t place) {
    float least = std::numeric_limits<float>::max();
    Ycc best = set[place];
    for (const WeightedColor& cluster : clusters) {
      set[place] = cluster.color;
      if (std::count_if(set.begin(), set.end(), [&](Ycc other) {
            return (other - cluster.color).squared() < kLeastGap * kLeastGap;
          }) > 1)
        continue;
      if (const float cost = cost_of(); cost < least) {
        least = cost;
        best = cluster.color;
      }
    }
    set[place] = best;
    return least < std::numeric_limits<float>::max();
  };
  for (int ink = 1; ink < count; ++ink) {
    set.push_back(paper);
    if (!improve(set.size() - 1)) set.pop_back();
  }
  for (std::size_t place = 2; place < set.size(); ++place) improve(place);
  return {set.begin() + 1, set.end()};
}

Image separated(const Image& image, const FloatPlane* tones, const InkSet& set) {
  // Shares this near to none or all are that, so that flat colours print solid.
  constexpr float kSlack = 0.07F;
  const SeparationTable table(set);
  const auto [darkest, lightest] = lumas_of(set);
  const float gain = (lightest - darkest) / 255;
  const Size size = image[0].size();
  Image covers = make_planes(set.size() - 1, size);
  parallel_rows(size.height, [&, darkest = darkest](int y) {
    for (int x = 0; x < size.width; ++x) {
      Ycc color = Ycc::at(image, x, y);
      if (tones != nullptr)
        color = within_reach(
            color.at_luma(darkest + gain * (*tones)[y][x]).with_chroma_times(1.15F), set);
      Shares shares = table(color);
      for (std::size_t i = 0; i < set.size(); ++i) {
        if (tones == nullptr && (set[i] - color).squared() < 64) (shares = {})[i] = 1;
      }
      float beneath = shares[0];
      for (std::size_t ink = 1; ink < set.size(); ++ink) {
        beneath += shares[ink];
        const float cover = shares[ink] / std::max(beneath, 0.1F);
        covers[ink - 1][y][x] = std::clamp((cover - kSlack) / (1 - 2 * kSlack), 0.0F, 1.0F);
      }
    }
  });
  return covers;
}

}  // namespace veneer
