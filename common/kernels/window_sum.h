#pragma once

#include <cstdint>

#include "image/plane.h"

namespace veneer {

// Sums over a window that slides down a plane, at a cost per pixel that ignores the window's size.
// Values are fixed-point, so running sums neither drift nor depend on where they started. Pixels
// outside the plane repeat the nearest edge. For one thread.
class WindowSum {
 public:
  // Begins a pass whose first result is row `first_row`.
  void start(Size plane, Size radius, int first_row);

  // The fixed-point value of 1 that lets a window full of `largest` fit, and one fit round_product.
  static float unit(Size radius, float largest);

  // Returns the sums of the next row. write(y, values) is first asked, once and in order, for each
  // row of the plane that they need.
  template <class Write>
  const int32_t* next(const Write& write) {
    for (; written_ <= std::min(row_ + radius_.height, plane_.height - 1); ++written_) {
      write(written_, values(written_));
    }
    return slide();
  }

 private:
  int32_t* values(int y) { return ring_[std::clamp(y, 0, plane_.height - 1) % ring_.height()]; }
  const int32_t* slide();

  Size plane_;
  Size radius_;
  int first_row_ = 0;
  int row_ = 0;
  int written_ = 0;
  Plane<int32_t> ring_;
  Plane<int32_t> lines_;
};

}  // namespace veneer
