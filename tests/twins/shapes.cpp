#include <cmath>

#include "twins/twins.h"

namespace veneer::twin {

FloatPlane softened(const FloatPlane& plane) {
  return generate(plane.size(), [&](int x, int y) {
    double sum = 0;
    for (int j = -1; j <= 1; ++j) {
      for (int i = -1; i <= 1; ++i) sum += (2.0 - i * i) * (2 - j * j) * at(plane, x + i, y + j);
    }
    return sum / 16;
  });
}

FloatPlane most_nearby(const FloatPlane& plane) {
  return generate(plane.size(), [&](int x, int y) {
    return std::max({plane[y][x], at(plane, x - 1, y), at(plane, x + 1, y), at(plane, x, y - 1),
                     at(plane, x, y + 1)});
  });
}

FloatPlane halved(const FloatPlane& plane) {
  return generate({(plane.width() + 1) / 2, (plane.height() + 1) / 2}, [&](int x, int y) {
    double sum = 0;
    for (int corner = 0; corner < 4; ++corner)
      sum += at(plane, 2 * x + corner % 2, 2 * y + corner / 2);
    return sum / 4;
  });
}

FloatPlane doubled(const FloatPlane& half, Size size) {
  return generate(size, [&](int x, int y) {
    const double u = x / 2.0 - 0.25;
    const double v = y / 2.0 - 0.25;
    const auto i = static_cast<int>(std::floor(u));
    const auto j = static_cast<int>(std::floor(v));
    return std::lerp(std::lerp(at(half, i, j), at(half, i + 1, j), u - i),
                     std::lerp(at(half, i, j + 1), at(half, i + 1, j + 1), u - i), v - j);
  });
}

// Gauss-Seidel on the one plane, with the outline where the depth passes 0 between two pixels.
FloatPlane squared_height(const FloatPlane& depth, int rounds) {
  FloatPlane height(depth.size());
  for (int round = 0; round < rounds; ++round) {
    for (int y = 1; y + 1 < depth.height(); ++y) {
      for (int x = 1; x + 1 < depth.width(); ++x) {
        if (depth[y][x] <= 0) continue;
        float sum = 2;
        float weight = 0;
        for (const auto& [i, j] : {std::pair{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}}) {
          sum += height[j][i];
          weight += depth[j][i] > 0 ? 1 : 1 - depth[j][i] / depth[y][x];
        }
        height[y][x] += 1.8F * (sum / weight - height[y][x]);
      }
    }
  }
  return height;
}

}  // namespace veneer::twin
