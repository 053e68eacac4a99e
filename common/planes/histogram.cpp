#include "planes/histogram.h"

#include <numeric>

namespace veneer {
namespace {

constexpr int kBins = 1024;

}  // namespace

// Every other pixel both ways is enough.
Histogram::Histogram(const FloatPlane& values, const FloatPlane& weights) : below_(kBins + 1) {
  require_same_size(values, weights);
  for (int y = 0; y < values.height(); y += 2) {
    for (int x = 0; x < values.width(); x += 2)
      below_[1 + static_cast<int>(std::clamp(values[y][x] * kBins, 0.0F, kBins - 1.0F))] +=
          weights[y][x];
  }
  std::partial_sum(below_.begin(), below_.end(), below_.begin());
}

float Histogram::quantile(double share) const {
  if (empty()) return 0.5F;
  const double wanted = share * below_.back();
  const auto above = std::lower_bound(below_.begin() + 1, below_.end(), wanted);
  const double within = (wanted - above[-1]) / std::max(above[0] - above[-1], 1e-9);
  return static_cast<float>((static_cast<double>(above - below_.begin() - 1) + within) / kBins);
}

}  // namespace veneer
