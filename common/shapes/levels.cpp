#include "shapes/levels.h"
#include "image/some_pixels.h"

#include <cmath>

namespace veneer {

Range range_of(const FloatPlane& plane) {
  std::vector<Range> rows(plane.height());
  parallel_rows(plane.height(), [&](int y) {
    // As integers, since the compiler vectorises the least and greatest only of those.
    int low = 255;
    int high = 0;
    for (int x = 0; x < plane.width(); ++x) {
      // NOLINTNEXTLINE(bugprone-incorrect-roundings): no level is negative, and lround is a call.
      const auto level = static_cast<int>(plane[y][x] + 0.5F);
      low = std::min(low, level);
      high = std::max(high, level);
    }
    rows[y] = {static_cast<float>(low), static_cast<float>(high)};
  });
  return unite(rows);
}

float difference(Levels a, Levels b) {
  return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

Levels levels_at(const Image& colors, int x, int y) {
  return {rgb_channel(colors, 0)[y][x], rgb_channel(colors, 1)[y][x], rgb_channel(colors, 2)[y][x]};
}

std::vector<Levels> samples_of(const Image& colors,
                               const std::function<bool(int, int)>& is_wanted) {
  constexpr double kSamples = 20000;

  std::vector<Levels> samples;
  SomePixels(colors[0].size(), kSamples).for_each([&](int x, int y) {
    if (is_wanted(x, y)) samples.push_back(levels_at(colors, x, y));
  });
  return samples;
}

std::vector<Levels> border_of(const Image& colors) {
  const Size size = colors[0].size();
  std::vector<Levels> border;
  for (const int y : {0, size.height - 1}) {
    for (int x = 0; x < size.width; ++x) border.push_back(levels_at(colors, x, y));
  }
  for (const int x : {0, size.width - 1}) {
    for (int y = 0; y < size.height; ++y) border.push_back(levels_at(colors, x, y));
  }
  return border;
}

FloatPlane difference_from(Levels color, const Image& colors) {
  return combine(
      [color](float r, float g, float b) {
        return difference({r, g, b}, color);
      },
      rgb_channel(colors, 0), rgb_channel(colors, 1), rgb_channel(colors, 2));
}

Levels median_of(std::vector<Levels> samples) {
  Levels median{};
  const auto middle = samples.begin() + std::ssize(samples) / 2;
  for (int c = 0; c < 3; ++c) {
    std::nth_element(samples.begin(), middle, samples.end(),
                     [c](const Levels& a, const Levels& b) { return a[c] < b[c]; });
    median[c] = (*middle)[c];
  }
  return median;
}

}  // namespace veneer
