// Enlarging a plane row by row. Pixels outside it repeat the nearest edge, and a pixel's value does
// not depend on the rectangle it was asked for in.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "image/plane.h"

namespace veneer {

enum class Filter {
  kCubic,   // Catmull-Rom: keeps the most contrast.
  kSmooth,  // Between that and a B-spline: contours show no trace of the grid.
  kCrisp,   // Flat pixels with anti-aliased edges, so all are equally wide at any scale.
};

// The four source pixels, from first[i], behind each of a run of enlarged pixels.
struct Taps {
  // The large pixels cover `small_length` but for a `margin` at each end. They may reach into that.
  Taps(Filter filter, int small_length, int large_length, int start, int count, int margin = 0);

  bool is_identity;
  int start;
  int count;
  std::vector<int32_t> first;
  std::array<std::vector<float>, 4> weights;
};

// For one thread. It keeps the widened rows that the next call is likely to need.
class Enlarger {
 public:
  Enlarger(const FloatPlane& plane, const Taps& across, const Taps& down);

  // The row at `y` of the enlarged plane, from column across.start; valid until the next call.
  const float* row(int y);

 private:
  const float* widened(int small_y);

  const FloatPlane& plane_;
  const Taps& across_;
  const Taps& down_;
  FloatPlane rows_;
  std::array<int, 4> widened_rows_;
};

FloatPlane enlarged(const FloatPlane& plane, Size size, Filter filter);

}  // namespace veneer
