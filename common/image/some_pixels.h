// A few pixels that stand for a whole plane.
#pragma once

#include "image/rect.h"

namespace veneer {

class SomePixels {
 public:
  // It takes at least `count` pixels if there are so many, and fewer than four times that.
  SomePixels(Size size, double count)
      : size_(size),
        step_(std::max(1, static_cast<int>(std::sqrt(static_cast<double>(size.area()) / count)))) {}

  bool skips_pixels() const { return step_ > 1; }

  // Each row starts further along, so that a grid in the picture does not beat with the samples.
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (int y = 0; y < size_.height; y += step_) {
      for (int x = y / step_ % step_; x < size_.width; x += step_) visit(x, y);
    }
  }

 private:
  Size size_;
  int step_;
};

}  // namespace veneer
