#include <cmath>
#include <numbers>
#include <thread>

#include "core/support.h"
#include "effects/stripes/convergence.h"
#include "kernels/bands.h"
#include "kernels/blur.h"
#include "kernels/fold.h"
#include "kernels/joint_svd.h"
#include "kernels/multiply.h"
#include "kernels/random.h"

namespace veneer::test {
namespace {

Image fit(const Image& image, int rank) {
  const JointSvd svd = joint_svd(image, rank, 0);
  Image fitted;
  for (const FloatPlane& columns : svd.columns)
    fitted.push_back(product(Factor::of(columns), svd.rows));
  return fitted;
}

}  // namespace

TEST_CASE("the box mean matches its twin") {
  on_every_target([] {
    for (const Size size : kAwkwardSizes) {
      for (const Size radius : {Size{0, 0}, Size{1, 2}, Size{8, 0}, Size{50, 50}}) {
        const FloatPlane plane =
            combine([](float level) { return 7.9F * level - 1000; }, test_plane(size));
        CHECK(difference(box_mean(plane, radius), twin::box_mean(plane, radius)).most < 5e-3);
      }
    }
  });
}

TEST_CASE("folding puts each pixel in its place, and unfolding takes it back") {
  constexpr int kOverlap = 3;
  on_every_target([] {
    for (const int width : {1, 16, 47, 64, 65, 333}) {
      const Fold fold(width);
      const FloatPlane row =
          twin::generate({fold.length() + kOverlap, 1}, [](int x, int) { return x; });
      FloatPlane folded({fold.length() + kOverlap * kFoldStep, 1});
      FloatPlane back({fold.length(), 1});
      fold.fold(row[0], folded[0], kOverlap);
      fold.unfold(folded[0], back[0]);
      int wrong = 0;
      for (int x = 0; x < width; ++x) {
        for (int k = 0; k <= kOverlap; ++k) {
          if (folded[0][fold.place_of(x) + k * kFoldStep] != row[0][x + k]) ++wrong;
        }
        if (back[0][x] != row[0][x]) ++wrong;
      }
      CHECK(wrong == 0);
    }
  });
}

TEST_CASE("folding bytes does the same") {
  using Row = std::array<uint8_t, ByteFold::kLength>;
  Row row{};
  Row expected{};
  for (int x = 0; x < ByteFold::kLength; ++x) row[x] = expected[ByteFold::place_of(x)] = x % 251;
  on_every_target([&] {
    Row folded{};
    Row back{};
    ByteFold::fold(row.data(), folded.data());
    ByteFold::unfold(folded.data(), back.data());
    CHECK(folded == expected);
    CHECK(back == row);
  });
}

TEST_CASE("strips cover a picture once, and fit their rows with whole margins") {
  for (const int margin : {1, 34, 50}) {
    for (int width = 1; width < 2500; width += width < 1000 ? 1 : 37) {
      int covered = 0;
      bool is_sound = true;
      for (const auto& strip : cut_into_strips<ByteFold>({width, 1}, 512, margin)) {
        is_sound &= strip.own.x == std::exchange(covered, strip.own.right()) &&
                    strip.whole.width <= 512 && strip.own.width >= std::min(width, margin);
      }
      if (!is_sound || covered != width) FAIL("width " << width << ", margin " << margin);
    }
  }
  CHECK(cut_into_strips<ByteFold>({512, 1}, 512, 34).size() == 1);
}

TEST_CASE("matrix products match their twin") {
  on_every_target([] {
    for (const Size size : {Size{1, 1}, Size{33, 7}, Size{5, 70}, Size{300, 9}}) {
      for (const int depth : {1, 45}) {
        const FloatPlane left =
            combine([](float level) { return level / 255; }, test_plane({depth, size.height}));
        const FloatPlane turned =
            twin::generate({size.height, depth}, [&](int x, int y) { return left[x][y]; });
        const FloatPlane right = test_plane({size.width, depth}, 1);
        CHECK(difference(product(Factor::of(left), right), twin::product(left, right)).most < 1e-2);
        CHECK(difference(product(Factor::transposed(turned), right), twin::product(left, right))
                  .most < 1e-2);
      }
    }
  });
}

TEST_CASE("the joint SVD is exact on a joint rank-K input") {
  const auto wave = [](int at, int k, int length) {
    return std::cos(std::numbers::pi * k * (at + 0.5) / length);
  };
  Image image;
  for (int c = 0; c < 3; ++c) {
    image.push_back(twin::generate({70, 45}, [&](int x, int y) {
      double sum = 0;
      for (int k = 0; k < 6; ++k)
        sum +=
            std::pow(0.6, k) * (40 + 25 * ((c + k) % 3)) * wave(x, 2 * k, 70) * wave(y, 3 * k, 45);
      return sum;
    }));
  }
  on_every_target([&] {
    CHECK(difference(fit(image, 6), image).most < 0.01);
    CHECK(difference(fit(image, 5), image).most > 1);
  });
}

TEST_CASE("the joint SVD's channels share their vectors") {
  // Each channel is rank one, but in its own vectors: three separate SVDs would be exact.
  Image image;
  for (int c = 0; c < 3; ++c) {
    image.push_back(twin::generate(
        {30, 30}, [&](int x, int y) { return x / 10 == c && y / 10 == c ? 200 - c : 0; }));
  }
  CHECK(difference(fit(image, 1), image).most > 190);
  CHECK(difference(fit(image, 3), image).most < 0.01);
}

TEST_CASE("the joint SVD fits about as well as its twin") {
  for (const Size size : kAwkwardSizes) {
    for (const int rank : {1, 4, 128}) {
      const Image image = test_image(size);
      const double twin_gap = difference(twin::joint_svd(image, rank), image).mean;
      on_every_target(
          [&] { CHECK(difference(fit(image, rank), image).mean <= 1.05 * twin_gap + 0.01); });
    }
  }
}

TEST_CASE("the bilateral spread matches its twin") {
  for (const Size size : kAwkwardSizes) {
    for (const stone::Window window :
         {stone::Window{5, 0.1F, 0.1F, 0.001F}, stone::Window{1, 0.01F, 1, 0.01F},
          stone::Window{15, 0.25F, 0, 0}, stone::Window{3, 0.25F, 1, 0.01F}}) {
      const FloatPlane plane = twin::stretch(test_plane(size));
      const FloatPlane expected = twin::bilateral_spread(plane, window);
      on_every_target([&] {
        FloatPlane spread(size);
        const Range range = stone::bilateral_spread(plane, kLevels, window, spread);
        CHECK(difference(spread, expected).most < 5e-3);
        const FloatPlane stretched =
            combine([range](float d) { return (d - range.low) * range.stretch(); }, spread);
        CHECK(difference(stretched, twin::stretch(spread)).most < 1e-3);
      });
    }
  }
}

TEST_CASE("the convergence index matches its twin") {
  using stripes::Style;
  std::vector<Size> sizes(kAwkwardSizes.begin(), kAwkwardSizes.end());
  sizes.push_back({530, 3});
  sizes.push_back({5, 140});
  for (const Size size : sizes) {
    for (const auto& [style, directions, length, width] :
         {std::tuple{Style::kStripes, 8, 4, 4}, std::tuple{Style::kCells, 16, 1, 1},
          std::tuple{Style::kVeins, 2, 16, 16}, std::tuple{Style::kMottle, 5, 16, 1},
          std::tuple{Style::kStripes, 7, 3, 4}}) {
      const FloatPlane luminance = test_plane(size);
      const FloatPlane expected = twin::convergence(luminance, style, directions, length, width);
      const stripes::ConvergenceFilter filter(style, directions, length, width);
      on_every_target([&] {
        FloatPlane scores(size);
        filter.apply(luminance, scores);
        CHECK(difference(scores, expected).most < 2e-6);
      });
    }
  }
}

TEST_CASE("Gaussian noise has mean 0 and deviation 1, and its neighbours are unrelated") {
  const Noise noise(7, 0);
  const Noise other_channel(7, 1);
  std::array<double, 5> sums{};
  for (int y = 0; y < 200; ++y) {
    for (int x = 0; x < 200; ++x) {
      const double value = noise.gaussian(x, y);
      const std::array<double, 5> partners{1, value, noise.gaussian(x + 1, y),
                                           noise.gaussian(x, y + 1), other_channel.gaussian(x, y)};
      for (int i = 0; i < 5; ++i) sums[i] += value * partners[i] / 40000;
    }
  }
  sums[1] -= 1;
  for (const double sum : sums) CHECK(std::abs(sum) < 0.02);
}

TEST_CASE("progress is reported on the calling thread, and exceptions come back to it") {
  const std::thread::id caller = std::this_thread::get_id();
  bool strayed = false;
  parallel_for(
      500, [](int) {}, Progress([&](double) { strayed |= std::this_thread::get_id() != caller; }));
  CHECK_FALSE(strayed);
  CHECK_THROWS_AS(parallel_for(500,
                               [](int index) {
                                 if (index == 250) throw std::bad_alloc();
                               }),
                  std::bad_alloc);
}

}  // namespace veneer::test
