// Each side's colours are counted, every pixel near the line goes to the side that has more of its
// colour, and that is repeated (as in Rother, Kolmogorov and Blake, "GrabCut", 2004, with a blur in
// place of the graph cut).
#include "portrait/color_sort.h"

#include <numeric>

#include "planes/gaussian.h"
#include "planes/relief.h"
#include "shapes/areas.h"

namespace veneer {
namespace {

// For each of red, green and blue.
constexpr int kBinsPerChannel = 24;

FloatPlane bins_of(const Image& colors) {
  const auto bin = [](float level) {
    return std::floor(std::min(std::max(level, 0.0F), 0.999F) * kBinsPerChannel);
  };
  return combine(
      [bin](float r, float g, float b) {
        return (bin(r) * kBinsPerChannel + bin(g)) * kBinsPerChannel + bin(b);
      },
      colors[0], colors[1], colors[2]);
}

// Each bin's share of the weights, spread a little over its neighbours.
std::vector<double> shares_of(const FloatPlane& bins, const FloatPlane& weights) {
  constexpr int kCount = kBinsPerChannel * kBinsPerChannel * kBinsPerChannel;
  std::vector<double> shares(kCount);
  for (int y = 0; y < bins.height(); ++y) {
    for (int x = 0; x < bins.width(); ++x) shares[static_cast<int>(bins[y][x])] += weights[y][x];
  }
  for (const int step : {1, kBinsPerChannel, kBinsPerChannel * kBinsPerChannel}) {
    const std::vector<double> before = shares;
    for (int i = 0; i < kCount; ++i) {
      const int along = i / step % kBinsPerChannel;
      shares[i] += 0.25 * (before[along > 0 ? i - step : i] +
                           before[along < kBinsPerChannel - 1 ? i + step : i]);
    }
  }
  const double total = std::accumulate(shares.begin(), shares.end(), 1e-9);
  for (double& share : shares) share /= total;
  return shares;
}

// Teeth and a collar may have the wall's colour, but only the wall is joined to the wall.
FloatPlane without_new_holes(FloatPlane mask, const FloatPlane& rough) {
  const auto ground_of = [](const FloatPlane& plane) {
    return combine([](float own) { return 1 - own; }, plane);
  };
  const Areas grounds = areas_above(ground_of(mask), 0.5F);
  const FloatPlane known = ground_of(rough);
  std::vector<double> overlaps(grounds.count);
  for (const Run& run : grounds.runs) overlaps[run.area] += run.sum_of(known);
  for (const Run& run : grounds.runs) {
    if (overlaps[run.area] < 1) run.fill(mask, 1);
  }
  return mask;
}

}  // namespace

FloatPlane sorted_by_color(const Image& colors, const FloatPlane& rough, float doubt, float trust) {
  constexpr int kRounds = 3;
  const FloatPlane bins = bins_of(colors);
  // A half on the line itself.
  const FloatPlane depth = gaussian(rough, doubt);
  FloatPlane mask = clone(rough);
  for (int round = 0; round < kRounds; ++round) {
    const std::vector<double> within = shares_of(
        bins, combine([](float own, float deep) { return own * smoothstep(0.7F, 0.97F, deep); },
                      mask, depth));
    const std::vector<double> beside = shares_of(
        bins, combine([](float own, float deep) { return (1 - own) * smoothstep(0, 0.03F, deep); },
                      mask, depth));
    // A trusted mask yields only to a plain backdrop, and not to the many colours of a busy room.
    const auto plainness =
        static_cast<float>(std::inner_product(beside.begin(), beside.end(), beside.begin(), 0.0));
    const double rare = 1e-6 + 0.02 * trust * smoothstep(0.007F, 0.003F, plainness);
    const FloatPlane votes = combine(
        [&](float bin, float deep, float own) {
          const auto at = static_cast<std::size_t>(bin);
          const auto by_color =
              static_cast<float>((within[at] - beside[at]) / (within[at] + beside[at] + rare));
          const float by_depth = 0.9F * (deep - 0.5F) + 2 * smoothstep(0.96F, 1, deep);
          const float by_place = trust * (2 * own - 1) + (1 - trust) * (1 - trust) * by_depth -
                                 2 * smoothstep(0.3F, 0.1F, deep) * (1 - own);
          return smoothstep(-0.1F, 0.1F, by_color + by_place);
        },
        bins, depth, rough);
    mask = combine([](float vote) { return vote > 0.5F ? 1.0F : 0.0F; },
                   gaussian(votes, std::max(doubt / 12, 1.0F)));
  }
  return without_new_holes(std::move(mask), rough);
}

}  // namespace veneer
