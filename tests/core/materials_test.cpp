// The planes that finishes prepare.
#include <cmath>

#include "core/support.h"
#include "planes/distance.h"
#include "planes/flow.h"
#include "planes/tones.h"

namespace veneer::test {

TEST_CASE("the distance transform matches its twin") {
  for (const Size size : kAwkwardSizes) {
    const FloatPlane handicaps =
        combine([](float level) { return level > 170 ? 255 - level : 9e4F; }, test_plane(size));
    CHECK(difference(distance_from(handicaps), twin::distance_from(handicaps)).most < 1e-3);
  }
}

TEST_CASE("combing matches its twin") {
  for (const Size size : kAwkwardSizes) {
    const FloatPlane plane = test_plane(size);
    const auto turn = [](int x, int y) { return 0.37 + 0.21 * x - 0.43 * y; };
    const Flow flow{twin::generate(size, [&](int x, int y) { return std::cos(turn(x, y)); }),
                    twin::generate(size, [&](int x, int y) { return std::sin(turn(x, y)); })};
    const FloatPlane expected = twin::comb(plane, flow, 2.7F);
    on_every_target([&] { CHECK(difference(comb(plane, flow, 2.7F), expected).most < 0.02); });
  }
}

TEST_CASE("the contours' flow runs round a disc, and has a direction where all is flat") {
  const FloatPlane cone =
      twin::generate({101, 101}, [](int x, int y) { return 250 - 3 * std::hypot(x - 50, y - 50); });
  const Flow flow = contour_flow(cone, 3);
  for (const auto& [x, y] : {std::pair{80, 50}, std::pair{50, 15}, std::pair{72, 72}}) {
    const double tangent = 2 * std::atan2(x - 50, 50 - y);
    CHECK(flow.cosine[y][x] * std::cos(tangent) + flow.sine[y][x] * std::sin(tangent) > 0.99);
  }
  const Flow flat = contour_flow(flat_image({30, 20}, 80)[0], 3);
  const FloatPlane unit = twin::generate({30, 20}, [](int, int) { return 1; });
  CHECK(difference(steepness({clone(flat.cosine), clone(flat.sine)}), unit).most < 1e-4);
}

TEST_CASE("the tone map keeps black and white, opens shadows, and rings at no edge") {
  const auto tone_of = [](float level) {
    const FloatPlane flat = std::move(flat_image({40, 30}, level)[0]);
    return map_tones(flat, exposure_of(flat), 0.5F).applied_to(flat)[15][20];
  };
  CHECK(tone_of(0) < 1);
  CHECK(tone_of(255) > 254);
  CHECK((tone_of(70) > 75 && tone_of(70) < tone_of(128) && tone_of(128) < 180));

  const FloatPlane step = twin::generate({300, 100}, [](int x, int) { return x < 150 ? 40 : 190; });
  const FloatPlane tones = map_tones(step, exposure_of(step), 0.5F).applied_to(step);
  CHECK(std::abs(tones[50][146] - tones[50][20]) < 16);
  CHECK(std::abs(tones[50][153] - tones[50][280]) < 16);
}

TEST_CASE("the guided convergence index matches its twin") {
  std::vector<Size> sizes(kAwkwardSizes.begin(), kAwkwardSizes.end());
  sizes.push_back({530, 3});
  sizes.push_back({5, 140});
  for (const Size size : sizes) {
    const FloatPlane luminance = test_plane(size);
    const stripes::Guide guide =
        stripes::guide_for(test_plane(size, 1), defaults("stripes", {{"follow-contours", 0.7}}));
    const FloatPlane expected =
        twin::convergence(luminance, stripes::Style::kStripes, 5, 4, 2, guide);
    const stripes::ConvergenceFilter filter(stripes::Style::kStripes, 5, 4, 2);
    on_every_target([&] {
      FloatPlane scores(size);
      filter.apply(luminance, scores, guide);
      CHECK(difference(scores, expected).most < 1e-5);
    });
  }
}

}  // namespace veneer::test
