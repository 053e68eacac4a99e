#include <cmath>

#include "twins/twins.h"

namespace veneer::twin {

FloatPlane comb(const FloatPlane& plane, const Flow& flow, float step) {
  return generate(plane.size(), [&](int x, int y) {
    const double angle = std::atan2(flow.sine[y][x], flow.cosine[y][x]) / 2;
    const auto beside = [&](double distance) -> double {
      const double u = x + distance * std::cos(angle);
      const double v = y + distance * std::sin(angle);
      if (u < 0 || v < 0 || u >= plane.width() - 1 || v >= plane.height() - 1) return plane[y][x];
      const auto i = static_cast<int>(u);
      const auto j = static_cast<int>(v);
      return std::lerp(std::lerp(plane[j][i], plane[j][i + 1], u - i),
                       std::lerp(plane[j + 1][i], plane[j + 1][i + 1], u - i), v - j);
    };
    return (beside(-step) + 2 * plane[y][x] + beside(step)) / 4;
  });
}

FloatPlane moved(const FloatPlane& plane, const FloatPlane& across, const FloatPlane& down) {
  const auto catmull_rom = [](double t) {
    t = std::abs(t);
    return t < 1 ? (1.5 * t - 2.5) * t * t + 1 : ((2.5 - 0.5 * t) * t - 4) * t + 2;
  };
  return generate(plane.size(), [&](int x, int y) {
    const double u = 1.0 * x + across[y][x];
    const double v = 1.0 * y + down[y][x];
    const auto left = static_cast<int>(std::floor(u)) - 1;
    const auto top = static_cast<int>(std::floor(v)) - 1;
    double sum = 0;
    for (int j = top; j < top + 4; ++j) {
      for (int i = left; i < left + 4; ++i) {
        sum += catmull_rom(u - i) * catmull_rom(v - j) *
               plane.nearest_row(j)[std::clamp(i, 0, plane.width() - 1)];
      }
    }
    return sum;
  });
}

FloatPlane distance_from(const FloatPlane& handicaps) {
  return generate(handicaps.size(), [&](int x, int y) {
    double least = handicaps[y][x];
    for (int j = 0; j < handicaps.height(); ++j) {
      for (int i = 0; i < handicaps.width(); ++i)
        least = std::min(least, 1.0 * handicaps[j][i] + (i - x) * (i - x) + (j - y) * (j - y));
    }
    return std::sqrt(least);
  });
}

}  // namespace veneer::twin
