// What is measured of a shape, against plain twins and against figures whose answers are known.
#include <cmath>

#include "core/support.h"
#include "engine/shaped.h"
#include "planes/nearby.h"
#include "planes/ridges.h"
#include "shapes/areas.h"
#include "shapes/depth.h"
#include "shapes/shape.h"

namespace veneer::test {
namespace {

constexpr Size kCanvas{150, 110};

// A figure, as how far inside it a place is.
using Outline = std::function<double(double x, double y)>;

Outline disc(double x0, double y0, double radius) {
  return [=](double x, double y) { return radius - std::hypot(x - x0, y - y0); };
}

// With round ends.
Outline stroke(double x0, double y0, double x1, double y1, double half_width) {
  return [=](double x, double y) {
    const double t = std::clamp(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) /
                                    (std::pow(x1 - x0, 2) + std::pow(y1 - y0, 2)),
                                0.0, 1.0);
    return half_width - std::hypot(x - std::lerp(x0, x1, t), y - std::lerp(y0, y1, t));
  };
}

FloatPlane drawn(const Outline& outline, float outside = 0, float inside = 1) {
  return twin::generate(kCanvas, [&](int x, int y) {
    return std::lerp(outside, inside, std::clamp(outline(x, y) + 0.5, 0.0, 1.0));
  });
}

FloatPlane flat(float level) {
  return twin::generate(kCanvas, [=](int, int) { return level; });
}

Layer layer_of(FloatPlane gray, FloatPlane opacity = flat(255), FloatPlane selected = flat(255)) {
  Layer layer{{}, std::move(opacity), std::move(selected)};
  layer.colors.push_back(std::move(gray));
  return layer;
}

// The most that `error` is where the figure's depth lies between these.
template <class Error>
double worst(const Outline& outline, double from, double to, const Error& error) {
  double most = -1;
  for (int y = 0; y < kCanvas.height; ++y) {
    for (int x = 0; x < kCanvas.width; ++x) {
      if (outline(x, y) >= from && outline(x, y) <= to)
        most = std::max<double>(most, std::abs(error(x, y)));
    }
  }
  REQUIRE(most >= 0);
  return most;
}

double depth_error(const FloatPlane& depth, const Outline& outline, double from, double to) {
  return worst(outline, from, to, [&](int x, int y) { return depth[y][x] - outline(x, y); });
}

}  // namespace

TEST_CASE("the nearby filters match their twins") {
  for (const Size size : kAwkwardSizes) {
    const FloatPlane plane = test_plane(size);
    const FloatPlane negative = combine(std::negate<>(), plane);
    on_every_target([&] {
      CHECK(difference(softened(plane), twin::softened(plane)).most < 1e-4);
      CHECK(difference(most_nearby(plane), twin::most_nearby(plane)).most == 0);
      CHECK(difference(combine(std::negate<>(), least_nearby(negative)), twin::most_nearby(plane))
                .most == 0);
    });
    CHECK(difference(halved(plane), twin::halved(plane)).most < 1e-4);
    CHECK(difference(doubled(halved(plane), size), twin::doubled(halved(plane), size)).most < 1e-4);
  }
}

TEST_CASE("an area is numbered once, however it winds") {
  const std::array<std::string_view, 4> rows{"#.#.#..#", "#.#.#.#.", "#.###...", "###..##."};
  const Areas areas = areas_above(
      twin::generate({8, 4}, [&](int x, int y) { return rows[y][x] == '#' ? 1 : 0; }), 0.5F);
  std::vector<int> sizes(areas.count);
  for (const Run& run : areas.runs) sizes[run.area] += run.length();
  CHECK(sizes == std::vector{13, 1, 1, 2});
}

TEST_CASE("the depth is the distance from the outline, to a fraction of a pixel") {
  for (const Outline& outline :
       {disc(70.3, 54.6, 45), stroke(25, 30.2, 125, 47, 14), stroke(30, 20, 110, 90, 5)}) {
    on_every_target([&] {
      const FloatPlane depth = depth_in(drawn(outline), {}, {});
      CHECK(depth_error(depth, outline, -2, 3) < 0.25);
      CHECK(worst(outline, 3, 100, [&](int x, int y) { return depth[y][x] / outline(x, y) - 1; }) <
            0.33);
    });
  }
}

TEST_CASE("the cushion matches its twin, and is a half round across any stroke") {
  const Outline tee = [](double x, double y) {
    return std::max(stroke(20, 25, 130, 30, 7)(x, y), stroke(75, 30, 68, 85, 18)(x, y));
  };
  const FloatPlane depth = depth_in(drawn(tee), {}, {});
  const FloatPlane expected = twin::squared_height(depth, 150);
  on_every_target([&] {
    const Cushion cushion = inflate(depth);
    CHECK(worst(tee, 3, 100, [&](int x, int y) {
            return std::sqrt(cushion.squared_height[y][x] / expected[y][x]) - 1;
          }) < 0.1);
  });
  for (const double half_width : {3.0, 8.0, 20.0}) {
    const Outline bar = stroke(-99, 54.3, 299, 54.3, half_width);
    const Cushion cushion = inflate(depth_in(drawn(bar), {}, {}));
    CHECK(worst(bar, 0, 100, [&](int, int y) {
            return cushion.tilt.y[y][75] - (y - 54.3) / half_width;
          }) < 0.13);
  }
}

TEST_CASE("a slanted edge has no notches") {
  const Outline bar = stroke(-99, 40, 299, 72, 12);
  const Shape shape = find_shape(layer_of(flat(0), drawn(bar, 0, 255)));
  CHECK(worst(bar, 0, 4, [&](int x, int y) {
          return x > 30 && x < 120 ? shape.rise.x[y][x] / shape.rise.y[y][x] + 32.0 / 398 : 0;
        }) < 0.03);
}

TEST_CASE("large and small strokes have their own gauge, and like ones the same") {
  const Outline bars = [](double x, double y) {
    return std::max({stroke(-9, 22, 199, 22, 12)(x, y), stroke(-9, 60, 199, 60, 10)(x, y),
                     stroke(-9, 90, 199, 90, 3)(x, y)});
  };
  const Shape shape = find_shape(layer_of(flat(0), drawn(bars, 0, 255)));
  CHECK(std::abs(shape.gauge[22][75] - 12) < 1.5);
  CHECK(shape.gauge[60][75] == shape.gauge[22][75]);
  CHECK(std::abs(shape.gauge[90][75] - 3) < 0.7);
  CHECK(shape.usual_gauge == shape.gauge[22][75]);
}

TEST_CASE("alpha, a selection, a plain ground and a border between colours all give an outline") {
  const Outline round = disc(70.3, 54.6, 30);
  const auto error_of = [&](Layer layer) {
    return depth_error(find_shape(std::move(layer)).depth, round, 0.5, 3);
  };
  CHECK(error_of(layer_of(flat(9), drawn(round, 0, 255))) < 0.3);
  CHECK(error_of(layer_of(flat(9), drawn(round, 0, 80))) < 0.3);
  CHECK(error_of(layer_of(flat(9), flat(255), drawn(round, 0, 255))) < 0.3);
  CHECK(error_of(layer_of(drawn(round, 255, 60))) < 0.3);
  CHECK(error_of(layer_of(drawn(round, 0, 200))) < 0.3);
  CHECK(error_of(layer_of(drawn(round, 200, 120), drawn(disc(70, 54, 50), 0, 255))) < 0.4);
}

TEST_CASE("a photograph has only a rim, and a gradient is neither that nor a wall") {
  const Outline round = disc(75, 55, 50);
  const Shape photo = find_shape(layer_of(view_from(kCanvas, 0, 0), drawn(round, 0, 255)));
  REQUIRE(photo.figure.photo_area > 0);
  CHECK(worst(round, 5, 100, [&](int x, int y) { return photo.picture[y][x] > 0 ? 0 : 1.0; }) == 0);
  CHECK(worst(round, 0, 1, [&](int x, int y) { return photo.picture[y][x] < 0 ? 0 : 1.0; }) == 0);

  const Shape graded = find_shape(layer_of(
      twin::generate(kCanvas, [](int x, int y) { return x + 0.9 * y; }), drawn(round, 0, 255)));
  CHECK(graded.figure.photo_area == 0);
  CHECK(graded.depth[55][75] > 33);
}

TEST_CASE("a photo or a flat layer has no shape") {
  CHECK_FALSE(has_shape(layer_of(test_plane(kCanvas))));
  CHECK_FALSE(has_shape(layer_of(flat(255))));
  CHECK_FALSE(has_shape(layer_of(flat(0), flat(100))));
  CHECK(has_shape(layer_of(drawn(disc(70, 50, 9), 255, 0))));
  CHECK(has_shape(layer_of(flat(0), drawn(disc(70, 50, 9), 0, 255))));
}

TEST_CASE("threads cross a stroke, and ridges along an even flow are a plain wave") {
  constexpr double kAngle = 0.4;
  const Shape shape = find_shape(layer_of(
      flat(0), drawn(stroke(-25, 55 - 100 * std::tan(kAngle), 175, 55 + 100 * std::tan(kAngle), 14),
                     0, 255)));
  const Flow across = across_strokes(shape, 30);
  CHECK(std::abs(across.cosine[27][37] + std::cos(2 * kAngle)) < 0.05);
  CHECK(std::abs(across.sine[27][37] + std::sin(2 * kAngle)) < 0.05);

  // Finer than the pixels, too.
  for (const float rate : {0.2F, 0.9F}) {
    const Flow flow{flat(static_cast<float>(std::cos(2 * kAngle))),
                    flat(static_cast<float>(std::sin(2 * kAngle)))};
    on_every_target([&] {
      const Ridges ridges = lay_ridges(flow, flat(rate));
      CHECK(worst(disc(75, 55, 20), 0, 100, [&](int x, int y) {
              const double wave =
                  rate * ((y - 55) * std::cos(kAngle) - (x - 75) * std::sin(kAngle));
              return std::remainder(ridges.phase[y][x] - ridges.phase[55][75] - wave, 1);
            }) < 0.03);
    });
  }
}

TEST_CASE("a shaped material is the same in any rectangle, with any threads, on any fused target") {
  // A photograph beside a drawing of two colours, first cut out and then on a plain ground.
  const Outline photo = disc(42, 55, 36);
  const Outline drawing = stroke(112, 30, 118, 80, 22);
  const FloatPlane cover = combine(std::plus<>(), drawn(photo), drawn(drawing));
  const FloatPlane hills = view_from(kCanvas, 0, 0);
  const FloatPlane inks = drawn(disc(115, 55, 12), 20, 180);
  for (const bool is_cut_out : {true, false}) {
    Pixels layer({Sample::kFloat, 1, true}, Rect::of(kCanvas));
    for (int y = 0; y < kCanvas.height; ++y) {
      for (int x = 0; x < kCanvas.width; ++x) {
        const float level = (x < 84 ? hills : inks)[y][x] / 255;
        auto* pixel = reinterpret_cast<float*>(layer.at(x, y));
        pixel[0] = is_cut_out ? level : std::lerp(1.0F, level, cover[y][x]);
        pixel[1] = is_cut_out ? cover[y][x] : 1;
      }
    }
    for (const Settings& settings : every_material()) {
      if (!settings.needs().shape) continue;
      CAPTURE(settings.finish().choice.name, is_cut_out);
      const Drawing drawing = drawing_of(layer, settings);
      REQUIRE(drawing.pattern().facts_as<ShapeFacts>().photo != nullptr);
      const Pixels whole = result_of(layer, settings);
      CHECK(is_all_photo(drawing.pattern(), Rect{36, 49, 12, 12}.grown(4)));
      Pixels part;
      Pixels expected;
      MemorySource(layer).read({13, 9, 120, 77}, part);
      MemorySource(whole).read(part.rect(), expected);
      drawing.draw(part, part);
      CHECK((part == expected));
      // This one is all photograph.
      MemorySource(layer).read({36, 49, 12, 12}, part);
      MemorySource(whole).read(part.rect(), expected);
      drawing.draw(part, part);
      CHECK((part == expected));
      const Threads three(3);
      on_every_fused_target([&] { CHECK((result_of(layer, settings) == whole)); });
    }
  }
}

}  // namespace veneer::test
