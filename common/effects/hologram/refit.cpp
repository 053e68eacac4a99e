// The picture is worked on in place, in rounds of a few iterations. Strips keep the rows short
// enough for the cache, and bands share a strip among the threads. Before each round, both get a
// margin of their neighbours' pixels, as wide as the round's iterations can see.
#include "effects/hologram/refit.h"

#include "effects/hologram/sweep.h"

namespace veneer::hologram {
namespace {

constexpr int kWidestStrip = 1280;
// A round runs as many iterations as see about this far.
constexpr int kUsualMargin = 30;

// Some columns of the picture, folded.
struct Strip {
  Strip(Rect own, Rect whole) : own(own), whole(whole), fold(whole.width) {}

  int place_of(int x) const { return fold.place_of(x - whole.x); }

  Rect own;
  // With its margins.
  Rect whole;
  Fold fold;
  Image planes;
};

// A single strip takes the picture's own memory.
std::vector<Strip> fold_into_strips(Image& image, int margin) {
  const Size size = image[0].size();
  const int count = divide_up(size.width, kWidestStrip);
  std::vector<Strip> strips;
  for (int i = 0; i < count; ++i) {
    const auto left_of = [&](int index) {
      return static_cast<int>(int64_t{size.width} * index / count);
    };
    const Rect own{left_of(i), 0, left_of(i + 1) - left_of(i), size.height};
    Strip& strip = strips.emplace_back(own, intersect(own.grown(margin), Rect::of(size)));
    strip.planes = count == 1 ? std::move(image) : make_planes(3, strip.whole.size());
  }
  const Image& from = count == 1 ? strips[0].planes : image;
  parallel_rows(size.height, [&](int y) {
    thread_local std::vector<float> line;
    for (int c = 0; c < 3; ++c) {
      for (Strip& strip : strips) {
        const float* row = from[c][y] + strip.whole.x;
        line.assign(row, row + strip.fold.length());
        strip.fold.fold(line.data(), strip.planes[c][y]);
      }
    }
  });
  return strips;
}

void unfold_strips(std::vector<Strip>& strips, Image& image) {
  Image& to = strips.size() == 1 ? strips[0].planes : image;
  parallel_rows(to[0].height(), [&](int y) {
    thread_local std::vector<float> line;
    for (int c = 0; c < 3; ++c) {
      for (const Strip& strip : strips) {
        line.resize(strip.fold.length());
        strip.fold.unfold(strip.planes[c][y], line.data());
        std::copy_n(&line[strip.own.x - strip.whole.x], strip.own.width, to[c][y] + strip.own.x);
      }
    }
  });
  if (strips.size() == 1) image = std::move(to);
}

void exchange_columns(std::vector<Strip>& strips, int margin) {
  if (strips.size() == 1) return;
  // For each seam, the places of the columns around it in the strips on its left and its right.
  std::vector<std::vector<std::pair<int, int>>> seams(strips.size() - 1);
  for (std::size_t i = 0; i < seams.size(); ++i) {
    for (int x = strips[i + 1].whole.x; x < strips[i].whole.right(); ++x) {
      seams[i].emplace_back(strips[i].place_of(x), strips[i + 1].place_of(x));
    }
  }
  parallel_rows(strips[0].whole.height, [&](int y) {
    for (int c = 0; c < 3; ++c) {
      for (std::size_t i = 0; i < seams.size(); ++i) {
        float* left = strips[i].planes[c][y];
        float* right = strips[i + 1].planes[c][y];
        for (int k = 0; k < margin; ++k) {
          right[seams[i][k].second] = left[seams[i][k].first];
          left[seams[i][margin + k].first] = right[seams[i][margin + k].second];
        }
      }
    }
  });
}

// A band of a strip, with copies of the rows above and below it.
class Piece {
 public:
  Piece(Strip& strip, int first, int end, int margin)
      : strip_(strip), top_(std::max(0, first - margin)) {
    const int height = std::min(strip.whole.height, end + margin) - top_;
    band_ = {strip.whole.width, {}, first - top_, end - top_};
    copies_ = make_planes(3, {band_.width, height - (end - first)});
    for (int row = 0, copied = 0; row < height; ++row) {
      Image& planes = is_own(row) ? strip.planes : copies_;
      const int y = is_own(row) ? top_ + row : copied++;
      band_.rows.push_back({planes[0][y], planes[1][y], planes[2][y]});
    }
  }

  const Band& band() const { return band_; }

  void copy_margins() {
    for (int row = 0; row < static_cast<int>(band_.rows.size()); ++row) {
      for (int c = 0; c < 3 && !is_own(row); ++c) {
        std::copy_n(strip_.planes[c][top_ + row], strip_.fold.length(), band_.rows[row][c]);
      }
    }
  }

 private:
  bool is_own(int row) const { return row >= band_.first && row < band_.end; }

  Strip& strip_;
  int top_;
  Band band_;
  Image copies_;
};

std::vector<Piece> cut_into_pieces(std::vector<Strip>& strips, int margin) {
  constexpr int kTallest = 1024;
  const int height = strips[0].whole.height;
  int count = divide_up(height, kTallest);
  while (count * strips.size() % thread_count() != 0 && height / (count + 1) >= margin) ++count;
  std::vector<Piece> pieces;
  for (Strip& strip : strips) {
    for (int y = 0, step = divide_up(height, count); y < height; y += step) {
      pieces.emplace_back(strip, y, std::min(height, y + step), margin);
    }
  }
  return pieces;
}

}  // namespace

Image refit(Image image, int radius, int iterations, const Progress& progress) {
  const int rounds = divide_up(iterations, std::max(1, kUsualMargin / radius));
  const int margin = divide_up(iterations, rounds) * radius;
  std::vector<Strip> strips = fold_into_strips(image, margin);
  std::vector<Piece> pieces = cut_into_pieces(strips, margin);
  const int count = static_cast<int>(pieces.size());
  for (int round = 0; round < rounds; ++round) {
    if (round > 0) exchange_columns(strips, margin);
    parallel_for(count, [&](int i) { pieces[i].copy_margins(); });
    parallel_for(
        count, [&](int i) { sweep(pieces[i].band(), radius, (iterations + round) / rounds); },
        progress.step(round, rounds));
  }
  unfold_strips(strips, image);
  return image;
}

}  // namespace veneer::hologram
