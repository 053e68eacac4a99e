#include <cmath>
#include <cstring>

#include "twins/twins.h"

namespace veneer::twin {
namespace {

template <class T>
double read(const std::byte* pixel, int c) {
  T value;
  std::memcpy(&value, pixel + c * sizeof(T), sizeof(T));
  return value;
}

double overlap(double from, double to, int pixel) {
  return std::max(0.0, std::min(to, pixel + 1.0) - std::max(from, 1.0 * pixel));
}

double filter_weight(Filter filter, double distance, double scale) {
  const double d = std::abs(distance);
  if (filter == Filter::kCrisp || scale == 1) return std::clamp(0.5 + (0.5 - d) * scale, 0.0, 1.0);
  if (d >= 2) return 0;
  const double catmull_rom =
      d < 1 ? 1.5 * d * d * d - 2.5 * d * d + 1 : -0.5 * d * d * d + 2.5 * d * d - 4 * d + 2;
  const double spline = d < 1 ? 0.5 * d * d * d - d * d + 2.0 / 3 : std::pow(2 - d, 3) / 6;
  return filter == Filter::kCubic ? catmull_rom : 0.4 * catmull_rom + 0.6 * spline;
}

}  // namespace

double sample(const Pixels& pixels, int x, int y, int c) {
  const Sample type = pixels.format().sample;
  if (type == Sample::kByte) return read<uint8_t>(pixels.at(x, y), c) / 255;
  return type == Sample::kWord ? read<uint16_t>(pixels.at(x, y), c) / 65535
                               : read<float>(pixels.at(x, y), c);
}

FloatPlane reduce(const Pixels& pixels, int c, Size size) {
  const Rect rect = pixels.rect();
  const double across = 1.0 * rect.width / size.width;
  const double down = 1.0 * rect.height / size.height;
  return generate(size, [&](int x, int y) {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < rect.height; ++row) {
      for (int column = 0; column < rect.width; ++column) {
        double weight =
            overlap(x * across, (x + 1) * across, column) * overlap(y * down, (y + 1) * down, row);
        if (weight == 0) continue;
        if (pixels.format().has_alpha)
          weight *= sample(pixels, rect.x + column, rect.y + row, pixels.format().colors);
        sum += weight * sample(pixels, rect.x + column, rect.y + row, c);
        total += weight;
      }
    }
    return 255 * sum / total;
  });
}

FloatPlane enlarge(const FloatPlane& plane, Filter filter, Size size) {
  const double across = 1.0 * size.width / plane.width();
  const double down = 1.0 * size.height / plane.height();
  return generate(size, [&](int x, int y) {
    const double u = (x + 0.5) / across - 0.5;
    const double v = (y + 0.5) / down - 0.5;
    double sum = 0;
    for (int row = static_cast<int>(v) - 3; row < v + 3; ++row) {
      for (int column = static_cast<int>(u) - 3; column < u + 3; ++column) {
        sum += at(plane, column, row) * filter_weight(filter, column - u, across) *
               filter_weight(filter, row - v, down);
      }
    }
    return sum;
  });
}

FloatPlane box_mean(const FloatPlane& plane, Size radius) {
  const FloatPlane across = generate(plane.size(), [&](int x, int y) {
    double sum = 0;
    for (int k = -radius.width; k <= radius.width; ++k) sum += at(plane, x + k, y);
    return sum / (2 * radius.width + 1);
  });
  return generate(plane.size(), [&](int x, int y) {
    double sum = 0;
    for (int k = -radius.height; k <= radius.height; ++k) sum += at(across, x, y + k);
    return sum / (2 * radius.height + 1);
  });
}

FloatPlane product(const FloatPlane& left, const FloatPlane& right) {
  return generate({right.width(), left.height()}, [&](int x, int y) {
    double sum = 0;
    for (int k = 0; k < left.width(); ++k) sum += 1.0 * left[y][k] * right[k][x];
    return sum;
  });
}

FloatPlane stretch(const FloatPlane& plane) {
  double low = plane[0][0];
  double high = low;
  for (int y = 0; y < plane.height(); ++y) {
    low = std::min<double>(low, *std::min_element(plane[y], plane[y] + plane.width()));
    high = std::max<double>(high, *std::max_element(plane[y], plane[y] + plane.width()));
  }
  return generate(plane.size(), [&](int x, int y) {
    return high - low > 1e-4 ? 255 * (plane[y][x] - low) / (high - low) : 0;
  });
}

}  // namespace veneer::twin
