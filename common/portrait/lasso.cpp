// Each side's colours are counted, every pixel near the line goes to the side that has more of its
// colour, and that is repeated (as in Rother, Kolmogorov and Blake, "GrabCut", 2004, with a blur in
// place of the graph cut).
#include "portrait/lasso.h"

#include <numeric>

#include "planes/gaussian.h"
#include "planes/relief.h"

namespace veneer {
namespace {

// For each of red, green and blue.
constexpr int kBins = 24;

FloatPlane bins_of(const Image& colors) {
  const auto bin = [](float level) {
    return std::floor(std::min(std::max(level, 0.0F), 0.999F) * kBins);
  };
  return combine(
      [bin](float r, float g, float b) { return (bin(r) * kBins + bin(g)) * kBins + bin(b); },
      colors[0], colors[1], colors[2]);
}

// Each bin's share of the weights, spread a little over its neighbours.
std::vector<double> shares_of(const FloatPlane& bins, const FloatPlane& weights) {
  constexpr int kCount = kBins * kBins * kBins;
  std::vector<double> shares(kCount);
  for (int y = 0; y < bins.height(); ++y) {
    for (int x = 0; x < bins.width(); ++x) shares[static_cast<int>(bins[y][x])] += weights[y][x];
  }
  for (const int step : {1, kBins, kBins * kBins}) {
    const std::vector<double> before = shares;
    for (int i = 0; i < kCount; ++i) {
      const int along = i / step % kBins;
      shares[i] +=
          0.25 * (before[along > 0 ? i - step : i] + before[along < kBins - 1 ? i + step : i]);
    }
  }
  const double total = std::accumulate(shares.begin(), shares.end(), 1e-9);
  for (double& share : shares) share /= total;
  return shares;
}

}  // namespace

FloatPlane sorted_by_color(const Image& colors, const FloatPlane& drawn, float doubt) {
  constexpr int kRounds = 3;
  const FloatPlane bins = bins_of(colors);
  // A half on the line itself.
  const FloatPlane depth = gaussian(drawn, doubt);
  FloatPlane mask = clone(drawn);
  for (int round = 0; round < kRounds; ++round) {
    const std::vector<double> within = shares_of(
        bins, combine([](float own, float deep) { return own * smoothstep(0.7F, 0.97F, deep); },
                      mask, depth));
    const std::vector<double> beside = shares_of(
        bins, combine([](float own, float deep) { return (1 - own) * smoothstep(0, 0.03F, deep); },
                      mask, depth));
    const FloatPlane votes = combine(
        [&](float bin, float deep) {
          const auto at = static_cast<std::size_t>(bin);
          const auto by_color =
              static_cast<float>((within[at] - beside[at]) / (within[at] + beside[at] + 1e-6));
          return by_color + 0.9F * (deep - 0.5F) +
                 2 * (smoothstep(0.96F, 1, deep) - smoothstep(0.3F, 0.1F, deep));
        },
        bins, depth);
    mask = combine([](float vote) { return vote > 0 ? 1.0F : 0.0F; }, gaussian(votes, doubt / 9));
  }
  return mask;
}

}  // namespace veneer
