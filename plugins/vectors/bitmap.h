// One bit for each pixel, and its outlines as libpotrace finds them.
#pragma once

#include <potracelib.h>

#include "image/rect.h"
#include "runtime/progress.h"
#include "vectors/outline.h"

namespace veneer {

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

  bool has(int x, int y) const {
    return (words_[int64_t{stride_} * y + x / kBits] >> (kBits - 1 - x % kBits) & 1) != 0;
  }

  // For a bitmap that is so many times as large as its picture. No node or handle lies outside it.
  std::vector<Patch> patches(int magnification, const Progress& progress);

 private:
  static constexpr int kBits = 8 * sizeof(potrace_word);

  Size size_;
  int stride_;
  std::vector<potrace_word> words_;
};

}  // namespace veneer
