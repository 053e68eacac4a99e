// A picture cut into columns whose rows fit the cache, each with a margin of its neighbours'
// pixels.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "image/plane.h"

namespace veneer {

// Some columns of a picture, in folded rows (kernels/fold.h).
template <class Folding>
struct Strip {
  using Value = typename Folding::Value;

  Strip(Rect own, Rect whole) : own(own), whole(whole), folding(whole.width) {}

  void make_room(std::size_t channels) {
    planes = make_planes<Value>(channels, {folding.length(), whole.height}, Contents::kAny);
  }

  // Takes its part of a row of the picture, which may be the strip's own row. The places past
  // its right edge repeat that edge.
  void take(const Value* row, int channel, int y) {
    thread_local std::vector<Value> line;
    line.resize(folding.length());
    copy_repeating_edges(row + whole.x, whole.width, 0, folding.length(), line.data());
    folding.fold(line.data(), planes[channel][y]);
  }

  // The reverse, without the margins.
  void give(int channel, int y, Value* row) const {
    thread_local std::vector<Value> line;
    line.resize(folding.length());
    folding.unfold(planes[channel][y], line.data());
    std::copy_n(&line[own.x - whole.x], own.width, row + own.x);
  }

  Rect own;
  // With its margins.
  Rect whole;
  Folding folding;
  std::vector<Plane<Value>> planes;
};

// As few equal strips as are at most `widest` with their margins. They have no planes yet.
template <class Folding>
std::vector<Strip<Folding>> cut_into_strips(Size size, int widest, int margin) {
  const int inner = size.width - 2 * margin;
  const int count = size.width <= widest ? 1 : divide_up(inner, widest - 2 * margin);
  const auto left_of = [&](int index) {
    if (index % count == 0) return index / count * size.width;
    return margin + static_cast<int>(int64_t{inner} * index / count);
  };
  std::vector<Strip<Folding>> strips;
  for (int i = 0; i < count; ++i) {
    const Rect own{left_of(i), 0, left_of(i + 1) - left_of(i), size.height};
    strips.emplace_back(own, intersect(own.grown(margin), Rect::of(size)));
  }
  return strips;
}

template <class Folding>
void exchange_margins(std::vector<Strip<Folding>>& strips, int margin) {
  if (strips.size() == 1) return;
  // For each seam, the places of the columns around it in the strips on its left and its right.
  std::vector<std::vector<std::pair<int, int>>> seams;
  for (std::size_t i = 0; i + 1 < strips.size(); ++i) {
    seams.emplace_back();
    const Strip<Folding>& left = strips[i];
    const Strip<Folding>& right = strips[i + 1];
    for (int x = right.whole.x; x < left.whole.right(); ++x) {
      seams[i].emplace_back(left.folding.place_of(x - left.whole.x),
                            right.folding.place_of(x - right.whole.x));
    }
  }
  // Some rows of one seam at a time, so that memory is read in order.
  constexpr int kRows = 64;
  const int height = strips[0].whole.height;
  parallel_for(divide_up(height, kRows), [&](int part) {
    for (std::size_t i = 0; i < seams.size(); ++i) {
      const std::span seam = seams[i];
      for (std::size_t c = 0; c < strips[i].planes.size(); ++c) {
        for (int y = part * kRows; y < std::min(height, (part + 1) * kRows); ++y) {
          auto* left = strips[i].planes[c][y];
          auto* right = strips[i + 1].planes[c][y];
          for (const auto& [from, to] : seam.first(margin)) right[to] = left[from];
          for (const auto& [to, from] : seam.last(margin)) left[to] = right[from];
        }
      }
    }
  });
}

}  // namespace veneer
