// Cutting a plane into pieces that fit the cache and keep every thread busy.
#pragma once

#include <cstring>
#include <vector>

#include "image/plane.h"
#include "image/range.h"

namespace veneer {

// Nearly equal tiles of at most `largest`. Their left edges are multiples of 64 pixels, so no
// vector and no cache line belongs to two of them.
inline std::vector<Rect> cut_into_tiles(Size size, Size largest) {
  constexpr int kLeastHeight = 16;
  const int width = round_up(divide_up(size.width, divide_up(size.width, largest.width)), 64);
  const int columns = divide_up(size.width, width);
  int rows = divide_up(size.height, largest.height);
  while (rows * columns % thread_count() != 0 && size.height / (rows + 1) >= kLeastHeight) ++rows;
  const int height = divide_up(size.height, rows);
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

// Copies whole cache lines, which for short rows is twice as quick as memcpy. So `x` must be a
// multiple of 64, as a tile's is.
template <class T>
void copy_rect(const Plane<T>& from, Rect rect, Plane<T>& to, int x, int y) {
  constexpr int kPerLine = kLineBytes / sizeof(T);
  for (int row = 0; row < rect.height; ++row) {
    const T* source = from[rect.y + row] + rect.x;
    T* target = to[y + row] + x;
    for (int i = 0; i < rect.width; i += kPerLine) std::memcpy(target + i, source + i, kLineBytes);
  }
}

struct LocalIteration {
  int iterations;
  // How far one iteration looks.
  int radius;
  Size largest_tile;
  // Tiles overlap by about this much, and run as many iterations at a time as it allows.
  int margin;
};

// Repeats a step that looks only at nearby pixels, several times per tile while the tile is in the
// cache. advance(planes, rect, count) runs `count` steps on a copy of `rect` as if it were the
// whole picture; what that gets wrong stays within the margin, which is thrown away.
template <class T, class Advance>
std::vector<Plane<T>> iterate_in_tiles(std::vector<Plane<T>> current, LocalIteration plan,
                                       const Progress& progress, const Advance& advance) {
  const Size size = current[0].size();
  const std::vector<Rect> tiles = cut_into_tiles(size, plan.largest_tile);
  const int rounds = divide_up(plan.iterations, std::max(1, plan.margin / plan.radius));
  std::vector<Plane<T>> next = make_planes<T>(current.size(), size);
  for (int round = 0; round < rounds; ++round) {
    const int count = (plan.iterations + round) / rounds;
    const auto run_tile = [&](int index) {
      thread_local std::vector<Plane<T>> copy;
      const Rect tile = tiles[index];
      const Rect rect = intersect(tile.grown(count * plan.radius), Rect::of(size));
      copy.resize(current.size());
      for (std::size_t c = 0; c < current.size(); ++c) {
        copy[c].reshape(rect.size());
        copy_rect(current[c], rect, copy[c], 0, 0);
      }
      advance(copy, rect, count);
      for (std::size_t c = 0; c < current.size(); ++c) {
        copy_rect(copy[c], tile.moved(-rect.x, -rect.y), next[c], tile.x, tile.y);
      }
    };
    parallel_for(static_cast<int>(tiles.size()), run_tile, progress.step(round, rounds));
    std::swap(current, next);
  }
  return current;
}

}  // namespace veneer
