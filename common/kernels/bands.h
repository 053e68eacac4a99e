// Repeats a step that looks only at nearby pixels, in place, in rounds of as many iterations as a
// margin allows. Strips keep the rows short enough for the cache, and bands share a strip among the
// threads. Before each round, both get a margin of their neighbours' pixels; what the round gets
// wrong stays within it.
#pragma once

#include "kernels/strips.h"
#include "kernels/tiles.h"

namespace veneer {

struct Rounds {
  Rounds(int iterations, int radius, int usual_margin)
      : iterations(iterations),
        count(divide_up(iterations, std::max(1, usual_margin / radius))),
        margin(divide_up(iterations, count) * radius) {}

  int iterations_of(int round) const { return (iterations + round) / count; }

  int iterations;
  int count;
  int margin;
};

// Some rows of a strip, with copies of those above and below: as far as the margin, or the
// picture's edge. Its own last rows are copies too, and spare rows follow the copies. The processor
// reads ahead of a thread, and would otherwise keep taking the next band's rows from another.
template <class T>
class Band {
 public:
  Band(std::vector<Plane<T>>& planes, int strip, Rect own, int margin)
      : strip(strip),
        width(own.width),
        top(std::max(0, own.y - margin)),
        height(std::min(planes[0].height(), own.bottom() + margin) - top),
        first(own.y - top),
        end(own.bottom() - top),
        planes_(planes) {
    constexpr int kReadAheadBytes = 8192;
    const int gap = divide_up(kReadAheadBytes, static_cast<int>(planes[0].stride() * sizeof(T)));
    in_place_end_ = std::max(first, end - gap);
    const int in_place = in_place_end_ - first;
    copies_ =
        make_planes<T>(planes.size(), {planes[0].width(), height - in_place + gap}, Contents::kAny);
    for (std::size_t c = 0; c < planes.size(); ++c) {
      for (int y = 0; y < height; ++y) {
        rows_.push_back(is_in_place(y) ? planes[c][top + y]
                                       : copies_[c][y < first ? y : y - in_place]);
      }
    }
  }

  std::span<T* const> rows(int channel) const {
    return std::span(rows_).subspan(channel * height, height);
  }

  void fetch_copies() {
    for (int c = 0; c < std::ssize(planes_); ++c) {
      for (int y = 0; y < height; ++y) {
        if (!is_in_place(y)) std::copy_n(planes_[c][top + y], length(), rows(c)[y]);
      }
    }
  }

  void return_own_rows() {
    for (int c = 0; c < std::ssize(planes_); ++c) {
      for (int y = in_place_end_; y < end; ++y)
        std::copy_n(rows(c)[y], length(), planes_[c][top + y]);
    }
  }

  // Which strip it is part of, and that strip's width.
  int strip;
  int width;
  // Where all its rows lie in the strip.
  int top;
  int height;
  // Its own rows among them, from `first` to before `end`. The others may be spoilt.
  int first;
  int end;

 private:
  bool is_in_place(int y) const { return y >= first && y < in_place_end_; }
  int length() const { return round_up(planes_[0].width(), kLineBytes / sizeof(T)); }

  int in_place_end_ = 0;
  std::span<Plane<T>> planes_;
  std::vector<Plane<T>> copies_;
  std::vector<T*> rows_;
};

template <class Folding>
auto cut_into_bands(std::vector<Strip<Folding>>& strips, int tallest, int margin) {
  const int height = strips[0].whole.height;
  const int count = even_row_count(height, tallest, static_cast<int>(strips.size()), margin);
  std::vector<Band<typename Folding::Value>> bands;
  // Row by row, as parallel_rows shares them out.
  for (int y = 0, step = divide_up(height, count); y < height; y += step) {
    for (int i = 0; i < std::ssize(strips); ++i) {
      bands.emplace_back(strips[i].planes, i,
                         Rect{0, y, strips[i].whole.width, std::min(step, height - y)}, margin);
    }
  }
  return bands;
}

// advance(band, count) runs `count` iterations on a band.
template <class Folding, class Advance>
void iterate_in_strips(std::vector<Strip<Folding>>& strips, Rounds rounds, int tallest_band,
                       const Progress& progress, const Advance& advance) {
  auto bands = cut_into_bands(strips, tallest_band, rounds.margin);
  const int count = static_cast<int>(bands.size());
  for (int round = 0; round < rounds.count; ++round) {
    if (round > 0) exchange_margins(strips, rounds.margin);
    parallel_for(count, [&](int i) { bands[i].fetch_copies(); });
    const auto run_band = [&](int i) {
      advance(bands[i], rounds.iterations_of(round));
      bands[i].return_own_rows();
    };
    parallel_for(count, run_band, progress.step(round, rounds.count));
  }
}

}  // namespace veneer
