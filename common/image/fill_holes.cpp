// Halves the picture until no hole is left, then fills each level's holes from the level below.
#include "image/fill_holes.h"

namespace veneer {
namespace {

// Along one axis, the second nearest pixel of the half-size plane.
int farther_half(int at, int half_length) {
  return std::clamp(at / 2 + (at % 2 == 0 ? -1 : 1), 0, half_length - 1);
}

void halve_row(const Image& image, const Plane<uint8_t>& visible, int y, Image& half,
               Plane<uint8_t>& half_visible) {
  for (int x = 0; x < half_visible.width(); ++x) {
    int count = 0;
    for (int row = 2 * y; row < std::min(2 * y + 2, visible.height()); ++row) {
      for (int column = 2 * x; column < std::min(2 * x + 2, visible.width()); ++column) {
        if (visible[row][column] == 0) continue;
        ++count;
        // A running mean leaves equal values exactly as they are.
        for (std::size_t c = 0; c < image.size(); ++c) {
          half[c][y][x] += (image[c][row][column] - half[c][y][x]) / static_cast<float>(count);
        }
      }
    }
    half_visible[y][x] = count > 0 ? 1 : 0;
  }
}

void fill_row(const FloatPlane& half, const uint8_t* visible, int y, FloatPlane& plane) {
  const auto quarter_way = [](float from, float to) { return from + 0.25F * (to - from); };
  const float* nearer = half[y / 2];
  const float* farther = half[farther_half(y, half.height())];
  for (int x = 0; x < plane.width(); ++x) {
    if (visible[x] != 0) continue;
    const int other = farther_half(x, half.width());
    plane[y][x] = quarter_way(quarter_way(nearer[x / 2], nearer[other]),
                              quarter_way(farther[x / 2], farther[other]));
  }
}

}  // namespace

void fill_holes(Image& image, const Plane<uint8_t>& visible) {
  if (visible.size().area() == 1) return;
  const Size size{divide_up(visible.width(), 2), divide_up(visible.height(), 2)};
  Image half = make_planes(image.size(), size);
  Plane<uint8_t> half_visible(size);
  parallel_rows(size.height, [&](int y) { halve_row(image, visible, y, half, half_visible); });
  fill_holes(half, half_visible);
  parallel_rows(visible.height(), [&](int y) {
    for (std::size_t c = 0; c < image.size(); ++c) fill_row(half[c], visible[y], y, image[c]);
  });
}

}  // namespace veneer
