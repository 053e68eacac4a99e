// Cutting a plane into pieces that fit the cache and keep every thread busy.
#pragma once

#include <vector>

#include "image/plane.h"
#include "image/range.h"

namespace veneer {

// Into how many rows of pieces to cut `height`, so that every thread gets as many if it can be.
inline int even_row_count(int height, int tallest, int columns, int least) {
  int rows = divide_up(height, tallest);
  while (rows * columns % thread_count() != 0 && height / (rows + 1) >= least) ++rows;
  return rows;
}

// Nearly equal tiles of at most `largest`. Their left edges are multiples of 64 pixels, so no
// vector and no cache line belongs to two of them.
inline std::vector<Rect> cut_into_tiles(Size size, Size largest) {
  constexpr int kLeastHeight = 16;
  const int width = round_up(divide_up(size.width, divide_up(size.width, largest.width)), 64);
  const int columns = divide_up(size.width, width);
  const int height =
      divide_up(size.height, even_row_count(size.height, largest.height, columns, kLeastHeight));
  std::vector<Rect> tiles;
  for (int y = 0; y < size.height; y += height) {
    for (int x = 0; x < size.width; x += width) {
      tiles.push_back(intersect({x, y, width, height}, Rect::of(size)));
    }
  }
  return tiles;
}

// Runs `work` on every tile, and returns the range of all the ranges it returns.
template <class Work>
Range range_over_tiles(Size size, Size largest, const Progress& progress, const Work& work) {
  const std::vector<Rect> tiles = cut_into_tiles(size, largest);
  std::vector<Range> ranges(tiles.size());
  parallel_for(
      static_cast<int>(tiles.size()), [&](int i) { ranges[i] = work(tiles[i]); }, progress);
  return unite(ranges);
}

}  // namespace veneer
