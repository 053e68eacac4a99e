// Frames are compared as coarse grids of colours, which noise and small movements hardly change.
#include "animation/scene_cut.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace veneer {
namespace {

constexpr int kGridSide = 12;

std::vector<double> coarse_grid(const Image& frame) {
  const Size size = frame[0].size();
  const Size grid{std::min(kGridSide, size.width), std::min(kGridSide, size.height)};
  std::vector<double> cells(grid.area() * frame.size());
  parallel_for(static_cast<int>(frame.size()) * grid.height, [&](int strip) {
    const FloatPlane& plane = frame[strip / grid.height];
    const int top = strip % grid.height * size.height / grid.height;
    const int bottom = (strip % grid.height + 1) * size.height / grid.height;
    for (int column = 0; column < grid.width; ++column) {
      const int left = column * size.width / grid.width;
      const int right = (column + 1) * size.width / grid.width;
      double sum = 0;
      for (int y = top; y < bottom; ++y)
        sum += std::accumulate(plane[y] + left, plane[y] + right, 0.0F);
      cells[strip * grid.width + column] = sum / (1.0 * (right - left) * (bottom - top));
    }
  });
  return cells;
}

double mean(const std::vector<double>& cells) {
  return std::accumulate(cells.begin(), cells.end(), 0.0) / static_cast<double>(cells.size());
}

}  // namespace

bool CutDetector::starts_new_scene(const Image& frame) {
  const std::vector<double> before = std::exchange(previous_, coarse_grid(frame));
  const std::vector<double>& after = previous_;
  if (before.empty()) return false;

  const double mean_before = mean(before);
  const double mean_after = mean(after);
  double change = 0;
  double shared = 0;
  double variation = 0;
  for (std::size_t i = 0; i < after.size(); ++i) {
    const double a = before[i] - mean_before;
    const double b = after[i] - mean_after;
    change += std::abs(after[i] - before[i]);
    shared += 2 * a * b;
    variation += a * a + b * b;
  }
  change /= static_cast<double>(after.size());
  // Either everything changed a lot, or it changed a little and the layout is another one.
  return change > 32 || (change > 4 && shared < 0.5 * variation);
}

}  // namespace veneer
