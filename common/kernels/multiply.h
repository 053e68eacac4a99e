#pragma once

#include "image/plane.h"

namespace veneer {

// A plane as the left side of a product, as it is or transposed.
struct Factor {
  static Factor of(const FloatPlane& plane) {
    return {plane[0], plane.height(), plane.stride(), 1};
  }
  static Factor transposed(const FloatPlane& plane) {
    return {plane[0], plane.width(), 1, plane.stride()};
  }

  const float* data;
  int rows;
  std::ptrdiff_t row_step;
  std::ptrdiff_t column_step;
};

// sum += left * right. Each element adds its products in order, whatever the threads and vectors,
// which no BLAS promises.
void add_product(Factor left, const FloatPlane& right, FloatPlane& sum);

FloatPlane product(Factor left, const FloatPlane& right);

}  // namespace veneer
