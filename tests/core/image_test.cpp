#include <cmath>
#include <cstring>
#include <limits>

#include "core/support.h"
#include "image/reduce.h"
#include "image/rows.h"

namespace veneer::test {
namespace {

std::vector<PixelFormat> all_formats() {
  std::vector<PixelFormat> formats;
  for (const Sample sample : {Sample::kByte, Sample::kWord, Sample::kFloat}) {
    for (const int colors : {1, 3}) {
      for (const bool alpha : {false, true}) formats.push_back({sample, colors, alpha});
    }
  }
  return formats;
}

void poke(Pixels& pixels, int x, int y, int c, float value) {
  std::memcpy(pixels.at(x, y) + c * sizeof value, &value, sizeof value);
}

}  // namespace

TEST_CASE("a plane in reused memory starts as zeros") {
  constexpr Size kSize{700, 500};
  const float* first = nullptr;
  {
    FloatPlane used(kSize);
    assign(used, [] { return 7.0F; });
    first = used[0];
  }
  const FloatPlane fresh(kSize);
  CHECK(fresh[0] == first);
  CHECK(std::all_of(fresh[0], fresh[kSize.height], [](float value) { return value == 0; }));
}

TEST_CASE("8-bit levels survive every pixel format exactly") {
  on_every_target([] {
    for (const PixelFormat format : all_formats()) {
      Image image;
      for (int c = 0; c < format.colors; ++c) {
        image.push_back(twin::generate({259, 1}, [&](int x, int) { return (x + 85 * c) % 256; }));
      }
      const Pixels pixels = as_pixels(image, format);
      CHECK(difference(as_image(pixels), image).most < 1e-4);
      CHECK(difference(reduce_to_image(MemorySource(pixels), pixels.rect(), {259, 1}), image).most <
            (format.sample == Sample::kFloat ? 2e-5 : 1e-9));
    }
  });
}

TEST_CASE("painting mixes the colours and keeps alpha") {
  on_every_target([] {
    for (const PixelFormat format : all_formats()) {
      const Pixels before = as_pixels(test_image({37, 1}, format.colors), format);
      const FloatPlane rows = twin::generate({37, kRowsPerPixelRow}, [](int x, int y) {
        return y == kOpacityRow ? x % 2 : 6 * x + y;
      });
      Pixels after = before;
      paint_row(rows, 0.25F, format, 37, after.data());
      for (int x = 0; x < 37; ++x) {
        for (int c = 0; c < format.components(); ++c) {
          const double old = twin::sample(before, x, 0, c);
          const bool painted = c < format.colors && x % 2 == 1;
          const double expected = painted ? 0.75 * old + 0.25 * rows[c][x] / 255 : old;
          REQUIRE(std::abs(twin::sample(after, x, 0, c) - expected) <= (painted ? 0.51 / 255 : 0));
        }
      }
    }
  });
}

TEST_CASE("reduction matches its twin") {
  on_every_target([] {
    for (const Size size : kAwkwardSizes) {
      for (const PixelFormat format : all_formats()) {
        const Pixels pixels = as_pixels(test_image(size, format.colors), format, -7, 5);
        const Size small{divide_up(size.width * 2, 7), divide_up(size.height * 3, 4)};
        const Image reduced = reduce_to_image(MemorySource(pixels), pixels.rect(), small);
        for (int c = 0; c < format.colors; ++c)
          CHECK(difference(reduced[c], twin::reduce(pixels, c, small)).most < 1e-3);
      }
    }
  });
}

TEST_CASE("averaging light makes a chequer of black and white lighter than mid-gray") {
  Image chequer;
  chequer.push_back(twin::generate({8, 8}, [](int x, int y) { return (x + y) % 2 * 255; }));
  const Pixels pixels = as_pixels(chequer, {Sample::kByte, 1});
  Pixels small({Sample::kByte, 1}, {0, 0, 2, 2});
  reduce_to_pixels(MemorySource(pixels), pixels.rect(), Averaging::kLight, small);
  CHECK(static_cast<int>(*small.data()) == 180);
}

TEST_CASE("the space around a source continues its colours") {
  const Pixels pixels = as_pixels(flat_image({9, 7}, 200), {}, 20, 11);
  CHECK(difference(reduce_to_image(MemorySource(pixels), {0, 0, 64, 40}, {32, 20}),
                   flat_image({32, 20}, 200))
            .most < 1e-3);
}

TEST_CASE("enlargement matches its twin") {
  on_every_target([] {
    for (const Size size : kAwkwardSizes) {
      for (const Filter filter : {Filter::kCubic, Filter::kSmooth, Filter::kCrisp}) {
        for (const int tenths : {10, 11, 47}) {
          const FloatPlane plane = test_plane(size);
          const Size large{size.width * tenths / 10, size.height * tenths / 10};
          const Taps across(filter, size.width, large.width, 0, large.width);
          const Taps down(filter, size.height, large.height, 0, large.height);
          Enlarger enlarger(plane, across, down);
          FloatPlane result(large);
          for (int y = 0; y < large.height; ++y)
            std::copy_n(enlarger.row(y), large.width, result[y]);
          CHECK(difference(result, twin::enlarge(plane, filter, large)).most < 1e-3);
        }
      }
    }
  });
}

TEST_CASE("hidden colours, NaN and infinity reach no other pixel") {
  constexpr float kInfinity = std::numeric_limits<float>::infinity();
  for (const Effect* effect : all_effects()) {
    for (const double size : {1.0, 2.5}) {
      const Settings settings = defaults(effect->id, {{"pattern-size", size}});
      Pixels hidden = as_pixels(test_image({40, 30}), {Sample::kFloat, 3, true});
      Pixels wild = hidden;
      int x = 5;
      for (const float value : {std::nanf(""), kInfinity, -kInfinity, 0.9F}) {
        poke(hidden, x, 9, 3, 0);
        poke(wild, x, 9, 1, value);
        if (std::isfinite(value)) poke(wild, x, 9, 3, 0);
        x += 7;
      }
      Pixels result = result_of(wild, settings);
      const Pixels expected = result_of(hidden, settings);
      for (x = 5; x < 30; x += 7) {
        CHECK(std::memcmp(result.at(x, 9), wild.at(x, 9), 16) == 0);
        std::memcpy(result.at(x, 9), expected.at(x, 9), 16);
      }
      CHECK((result == expected));
    }
  }
}

TEST_CASE("values outside 0 to 1 count as the nearest end") {
  for (const Effect* effect : all_effects()) {
    Pixels clipped = as_pixels(test_image({20, 20}), {Sample::kFloat});
    Pixels wide = clipped;
    for (const auto& [x, end, beyond] : {std::tuple{3, 1.0F, 1e30F}, std::tuple{8, 0.0F, -4.0F}}) {
      poke(clipped, x, 4, 0, end);
      poke(wide, x, 4, 0, beyond);
    }
    CHECK((result_of(wide, Settings(*effect)) == result_of(clipped, Settings(*effect))));
  }
}

TEST_CASE("a video's planes are its twin's, rounded, both ways") {
  for (const Size half : kAwkwardSizes) {
    const Size size{2 * half.width, 2 * half.height};
    const Image photo = test_image(size);
    const Image expected = twin::to_yuv(photo, kBt709);
    on_every_target([&] {
      YuvPlanes planes;
      rgb_to_yuv(as_pixels(photo, {}), kBt709, planes);
      const uint8_t* next = planes.data();
      for (const FloatPlane& plane : expected) {
        const auto level = [&](int x, int y) { return next[y * plane.width() + x]; };
        CHECK(difference(twin::generate(plane.size(), level), plane).most < 0.52);
        next += plane.size().area();
      }
      // Such bytes are mostly colours that RGB lacks.
      for (std::size_t i = 0; i < planes.size(); i += 3) planes[i] = static_cast<uint8_t>(i * 37);
      Pixels rgb({}, Rect::of(size));
      yuv_to_rgb(planes, kBt601, rgb);
      CHECK(difference(as_image(rgb), twin::from_yuv(planes, kBt601, size)).most < 0.55);
    });
  }
}

#ifdef __has_feature
#if __has_feature(address_sanitizer)
extern "C" int __asan_address_is_poisoned(const volatile void*);  // NOLINT(readability-*)

TEST_CASE("the sanitizer sees a plane as freed while it waits to be reused") {
  constexpr Size kSize{777, 333};
  const float* first = FloatPlane(kSize)[100];
  CHECK(__asan_address_is_poisoned(first) != 0);
  const FloatPlane second(kSize);
  REQUIRE(second[100] == first);
  CHECK(__asan_address_is_poisoned(first) == 0);
}
#endif
#endif

}  // namespace veneer::test
