// One bit for each pixel, and its outlines as libpotrace finds them.
#pragma once

#include <potracelib.h>

#include <string>
#include <vector>

#include "image/rect.h"
#include "runtime/progress.h"

namespace veneer {

// SVG path data in whole numbers, so many of which make a pixel. A long one is cut into parts, each
// of whole shapes with their holes, since XML readers limit an attribute's length.
using Outlines = std::vector<std::string>;
inline constexpr int kStepsInPixel = 10;

class Bitmap {
 public:
  explicit Bitmap(Size size)
      : size_(size),
        stride_(divide_up(size.width, kBits)),
        words_(int64_t{stride_} * size.height) {}

  // Threads may fill different rows at once.
  template <class IsSet>
  void fill_row(int y, const IsSet& is_set) {
    potrace_word* row = &words_[int64_t{stride_} * y];
    for (int x = 0; x < size_.width; ++x)
      row[x / kBits] |= potrace_word{is_set(x)} << (kBits - 1 - x % kBits);
  }

  Outlines outlines(const Progress& progress);

 private:
  static constexpr int kBits = 8 * sizeof(potrace_word);

  Size size_;
  int stride_;
  std::vector<potrace_word> words_;
};

}  // namespace veneer
