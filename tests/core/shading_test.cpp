// The shaders' vocabulary against plain arithmetic, on the target that the build defaults to.
#include <cmath>
#include <numbers>

#include "core/support.h"
#include "shading/noise-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::test {
namespace {

using namespace shading::HWY_NAMESPACE;

constexpr double kTurn = 2 * std::numbers::pi;

double value_of(Real real) { return hn::GetLane(real.lanes); }

// Places on both sides of 0, off the grid.
template <class Check>
void at_many_places(const Check& check) {
  for (int i = 0; i < 400; ++i) check(-7.3 + 0.0417 * i, 5.1 - 0.173 * (i % 61));
}

}  // namespace

TEST_CASE("a shader's cosine and angle are as good as they claim") {
  at_many_places([](double x, double y) {
    CHECK(std::abs(value_of(cosine(x)) - std::cos(kTurn * x)) < 1e-4);
    CHECK(std::abs(value_of(sine(x)) - std::sin(kTurn * x)) < 1e-4);
    CHECK(std::abs(value_of(angle_of(x, std::abs(y))) - std::atan2(std::abs(y), x) / kTurn) < 2e-4);
  });
}

TEST_CASE("a swell's slope is its height's") {
  constexpr double kStep = 0.004;
  double highest = 0;
  at_many_places([&](double x, double y) {
    const auto height = [&](double dx, double dy) {
      return value_of(swell({x + dx, y + dy}, 1).height);
    };
    const Point slope = swell({x, y}, 1).slope;
    CHECK(std::abs((height(kStep, 0) - height(-kStep, 0)) / (2 * kStep) - value_of(slope.x)) <
          0.02);
    CHECK(std::abs((height(0, kStep) - height(0, -kStep)) / (2 * kStep) - value_of(slope.y)) <
          0.02);
    highest = std::max(highest, std::abs(height(0, 0)));
  });
  CHECK((highest > 0.6 && highest < 1.2));
}

TEST_CASE("noise is its corners' random numbers, eased") {
  at_many_places([](double x, double y) {
    const auto corner = [&](int i, int j) {
      return value_of(random_at({std::floor(x) + i, std::floor(y) + j}, 3).first());
    };
    const auto ease = [](double at) {
      const double t = at - std::floor(at);
      return t * t * (3 - 2 * t);
    };
    const double expected = std::lerp(std::lerp(corner(0, 0), corner(1, 0), ease(x)),
                                      std::lerp(corner(0, 1), corner(1, 1), ease(x)), ease(y));
    CHECK(std::abs(value_of(noise(Point{x, y}, 3)) - (2 * expected - 1)) < 1e-4);
  });
}

TEST_CASE("the two nearest sites are those that a plain search finds") {
  at_many_places([](double x, double y) {
    std::vector<double> ranks;
    for (int j = -1; j <= 1; ++j) {
      for (int i = -1; i <= 1; ++i) {
        const Random random = random_at({std::floor(x) + i, std::floor(y) + j}, 4);
        const double away = std::hypot(std::floor(x) + i + value_of(random.first()) - x,
                                       std::floor(y) + j + value_of(random.second()) - y);
        ranks.push_back(away * away + 0.5 * value_of(random.third()));
      }
    }
    std::sort(ranks.begin(), ranks.end());
    const NearestSites nearest = nearest_sites({x, y}, 0.5, 4);
    CHECK(std::abs(value_of(nearest.first.rank) - ranks[0]) < 1e-4);
    CHECK(std::abs(value_of(nearest.second.rank) - ranks[1]) < 1e-4);
  });
}

TEST_CASE("a look-up repeats the plane's edges") {
  const FloatPlane plane = test_plane({5, 4});
  at_many_places([&](double x, double y) {
    CHECK(value_of(look_up(plane, floor(Point{x, y}))) ==
          twin::at(plane, static_cast<int>(std::floor(x)), static_cast<int>(std::floor(y))));
  });
}

}  // namespace veneer::test
HWY_AFTER_NAMESPACE();
