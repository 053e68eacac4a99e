// A pen's strokes: finding them in planes, and drawing them.
#include <cmath>

#include "core/support.h"
#include "paths/filling.h"
#include "paths/level_lines.h"

namespace veneer::test {

TEST_CASE("a level line of a cone is one closed circle") {
  const FloatPlane cone =
      twin::generate({60, 50}, [](int x, int y) { return std::hypot(x - 30, y - 24); });
  const std::vector<Stroke> lines = level_lines(cone, 17.3F);
  REQUIRE(lines.size() == 1);
  CHECK(lines[0].size() > 100);
  CHECK(lines[0].front() == lines[0].back());
  for (const Place corner : lines[0])
    CHECK(std::abs((corner - Place{30.5, 24.5}).length() - 17.3) < 0.02);
}

TEST_CASE("lines of a phase and crests of a wave each cross the plane in one piece") {
  const auto turns = [](int x, int y) { return (x + 0.1 * y) / 9 + 0.07; };
  const Size size{45, 20};
  const std::vector<Stroke> ruled = phase_lines(twin::generate(size, turns), 0.5F);
  const std::vector<Stroke> crests = crest_lines(slopes_of(
      twin::generate(size, [&](int x, int y) { return std::cos(6.28319 * turns(x, y)); })));
  CHECK(ruled.size() == 5);
  const auto is_whole = [](const Stroke& line) {
    return std::abs(line.front().y - line.back().y) > 18.9;
  };
  CHECK(std::all_of(ruled.begin(), ruled.end(), is_whole));
  CHECK(std::count_if(crests.begin(), crests.end(), is_whole) == 9);
}

TEST_CASE("runs go on over small gaps, and short ones are left out") {
  const auto is_wanted = [](Place place) {
    return place.x < 10.2 || (place.x > 11.8 && place.x < 20.2) || (place.x > 29.8 && place.x < 32);
  };
  std::vector<Stroke> runs;
  add_runs(subdivided({{0, 0}, {40, 0}}, 0.26), is_wanted, 3, 4, runs);
  REQUIRE(runs.size() == 1);
  CHECK(std::abs(runs[0].back().x - 20.1) < 0.2);
}

TEST_CASE("a plot matches its twin, in any rectangle") {
  const Size page{70, 45};
  const std::vector<Stroke> strokes = level_lines(hills(page, 9, 3), 0.1F);
  const Plot plot(strokes, 1.2, page);
  const Size drawn{210, 135};
  const FloatPlane whole = plot.cover(Rect::of(drawn), drawn);
  CHECK(difference(whole, twin::plotted(scaled(strokes, 3, 3), 3.6, drawn)).most < 1e-3);
  const Rect rect{101, 37, 53, 29};
  const FloatPlane part =
      twin::generate(rect.size(), [&](int x, int y) { return whole[rect.y + y][rect.x + x]; });
  CHECK(difference(plot.cover(rect, drawn), part).most == 0);
  CHECK(difference(part, FloatPlane(rect.size())).most == 1);
}

TEST_CASE("lines finer than a pixel add up to their share of the paper") {
  std::vector<Stroke> strokes(60);
  for (int i = 0; i < 60; ++i) strokes[i] = {{0, i + 0.3}, {60, i + 0.3}};
  const FloatPlane cover = Plot(strokes, 0.35, {60, 60}).cover({10, 10, 20, 20}, {43, 43});
  CHECK(std::abs(difference(cover, FloatPlane({20, 20})).mean - 0.35) < 0.02);
}

}  // namespace veneer::test
