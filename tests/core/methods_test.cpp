// Each published method, whole, against its twin.
#include "core/support.h"

namespace veneer::test {
namespace {

// Large enough to be cut into tiles in both directions.
constexpr Size kManyTiles{1300, 70};

void check_against_twin(const Settings& settings, Difference allowed,
                        bool with_many_tiles = false) {
  std::vector<Size> sizes(kAwkwardSizes.begin(), kAwkwardSizes.end());
  if (with_many_tiles) sizes.push_back(kManyTiles);
  for (const Size size : sizes) {
    for (const int channels : {1, 3}) {
      CAPTURE(size.width, size.height, channels);
      const Image photo = test_image(size, channels);
      const Image expected = twin::method(photo, settings);
      on_every_target([&] {
        const Difference found = difference(result_of(photo, settings), expected);
        CHECK(found.most <= allowed.most);
        CHECK(found.mean <= allowed.mean);
      });
    }
  }
}

}  // namespace

TEST_CASE("hologram matches its twin") {
  constexpr Difference kAllowed{0.05, 0.05};
  check_against_twin(paper("hologram"), kAllowed);
  check_against_twin(paper("hologram", {{"iterations", 7}}), kAllowed, true);
  check_against_twin(paper("hologram", {{"radius", 1}, {"iterations", 200}}), kAllowed);
  check_against_twin(paper("hologram", {{"radius", 50}, {"iterations", 1}}), kAllowed);
}

TEST_CASE("stone matches its twin") {
  constexpr Difference kAllowed{2, 0.1};
  check_against_twin(paper("stone", {{"radius", 2}, {"noise", 0}}), kAllowed);
  check_against_twin(paper("stone", {{"radius", 1}, {"iterations", 1}, {"match-colors", 1}}),
                     kAllowed, true);
  check_against_twin(paper("stone", {{"radius", 2},
                                     {"iterations", 2},
                                     {"flat-threshold", 90},
                                     {"noise", 100},
                                     {"seed", 2147483647}}),
                     kAllowed);
}

TEST_CASE("stripes matches its twin") {
  for (const int style : {0, 1, 2, 3}) {
    check_against_twin(paper("stripes", {{"style", style}, {"iterations", 3}, {"directions", 4}}),
                       {0.5, 0.05});
  }
  check_against_twin(paper("stripes", {{"gain", 0.9}, {"iterations", 1}, {"directions", 2}}),
                     {0.1, 0.01}, true);
  check_against_twin(
      paper("stripes", {{"gain", 0.05}, {"iterations", 100}, {"directions", 2}, {"length", 2}}),
      {20, 0.5});
}

TEST_CASE("sand matches its twin") {
  // Not 0, because the levels come back through floats from 0 to 1.
  constexpr Difference kExact{1e-4, 1e-4};
  check_against_twin(paper("sand"), kExact);
  check_against_twin(paper("sand", {{"iterations", 20}}), kExact, true);
  for (const int width : {503, 511, 512, 513}) {
    for (const int radius : {2, 9}) {
      const Settings settings = paper("sand", {{"radius", radius}, {"iterations", 5}});
      const Image photo = test_image({width, 4}, 1);
      const Image expected = twin::method(photo, settings);
      on_every_target(
          [&] { CHECK(difference(result_of(photo, settings), expected).most <= kExact.most); });
    }
  }
  check_against_twin(paper("sand", {{"radius", 1}, {"iterations", 500}}), kExact);
  check_against_twin(paper("sand", {{"radius", 10}, {"iterations", 4}, {"color", 1}}), kExact);
}

TEST_CASE("lines matches its twin until chaos parts them") {
  for (const auto& [x, y] : {std::pair{1, 1}, std::pair{0, 8}, std::pair{8, 0}}) {
    check_against_twin(
        paper("lines", {{"rank", 1}, {"iterations", 1}, {"radius-x", x}, {"radius-y", y}}),
        {0.5, 0.1});
  }
}

TEST_CASE("enlarged results match their twins") {
  for (const Settings& original :
       {defaults("hologram"), defaults("stone"), defaults("stripes"), defaults("lines"),
        defaults("sand"), defaults("sand", {{"color", 1}, {"fill", 0.2}})}) {
    const Settings settings = Settings(original).set(kPatternSize, 4.3);
    for (const int channels : {1, 3}) {
      CAPTURE(settings.effect().id, channels);
      const Image photo = test_image({75, 41}, channels);
      const Pixels pixels = as_pixels(photo, {Sample::kFloat, channels});
      const Drawing drawing = drawing_of(pixels, settings);
      Image enlarged;
      for (const PatternPlane& plane : drawing.pattern().planes) {
        const FloatPlane wide =
            twin::enlarge(plane.values, plane.use.across, {75, plane.values.height()});
        enlarged.push_back(twin::enlarge(wide, plane.use.down, {75, 41}));
      }
      Image expected;
      for (int c = 0; c < channels; ++c) {
        expected.push_back(twin::generate({75, 41}, [&](int x, int y) {
          const auto pixel = [&](const Image& planes) {
            std::vector<double> values;
            for (const FloatPlane& plane : planes) values.push_back(plane[y][x]);
            return values;
          };
          return twin::lay_over(pixel(photo), pixel(enlarged), drawing.geometry().scale,
                                settings)[c];
        }));
      }
      on_every_target([&] {
        Pixels canvas = pixels;
        drawing.draw(pixels, canvas);
        CHECK(difference(as_image(canvas), expected).most < 0.01);
      });
    }
  }
}

}  // namespace veneer::test
