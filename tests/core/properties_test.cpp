// What must hold for every effect, present or future.
#include <cmath>
#include <iostream>
#include <random>
#include <set>

#include "core/support.h"

namespace veneer::test {
namespace {

void check_in_range(const Image& image) {
  for (const FloatPlane& plane : image)
    CHECK(difference(plane, combine(clamp_level, plane)).most < 1e-3);
}

// All but the finish.
Settings random_settings(Settings settings, std::mt19937& random) {
  for (const Parameter* parameter : settings.effect().parameters) {
    if (parameter == &settings.effect().finishes.key()) continue;
    const Interval valid = valid_values(*parameter);
    const double value =
        std::lerp(valid.low, valid.high, static_cast<double>(random() % 1001) / 1000);
    settings.set(*parameter, parameter->kind == Kind::kReal ? value : std::round(value));
  }
  return settings.set(kPatternSize, static_cast<double>(random() % 50) / 10);
}

}  // namespace

TEST_CASE("black, white and constant images give finite results") {
  std::vector<Settings> cases = every_finish();
  for (Settings& settings : cases) settings.set(kPatternSize, 2);
  for (const Effect* effect : all_effects()) cases.push_back(paper(effect->id));
  for (const Settings& settings : cases) {
    for (const float level : {0.0F, 97.0F, 255.0F})
      check_in_range(result_of(flat_image({21, 14}, level), settings));
  }
}

TEST_CASE("both ends of every range work") {
  for (const Settings& settings : every_finish()) {
    for (const Parameter* parameter : settings.effect().all_parameters()) {
      if (!settings.uses(*parameter)) continue;
      for (const double end : {valid_values(*parameter).low, valid_values(*parameter).high}) {
        CAPTURE(settings.effect().id, settings.finish().choice.name, parameter->name, end);
        check_in_range(result_of(test_image({18, 13}), Settings(settings).set(*parameter, end)));
      }
    }
  }
}

TEST_CASE("values outside a range are refused") {
  for (const Effect* effect : all_effects()) {
    for (const Parameter* parameter : effect->all_parameters()) {
      if (holds_text(*parameter)) {
        CHECK_THROWS_AS(Settings(*effect).set(*parameter, Value("?")), BadText);
        continue;
      }
      const Interval valid = valid_values(*parameter);
      for (const double value : {valid.low - 1, valid.high + 1, std::nan("")}) {
        CHECK_THROWS_AS(Settings(*effect).set(*parameter, value), OutOfRange);
      }
    }
    CHECK_THROWS_AS(Settings(*effect).set(kFrameRadius, 1.5), OutOfRange);
  }
}

TEST_CASE("the bits are the same for 1, 2 and 7 threads, and on every fused target") {
  const Pixels photo = as_pixels(test_image({290, 70}), {Sample::kFloat, 3, true});
  for (const Settings& finish : every_finish()) {
    for (const double size : {1.0, 2.3}) {
      CAPTURE(finish.effect().id, finish.finish().choice.name, size);
      Settings settings = Settings(finish).set(kPatternSize, size);
      if (const Parameter* iterations = settings.effect().find_parameter("iterations")) {
        settings.set(*iterations, std::ceil(iterations->initial / 4));
      }
      const Pixels expected = result_of(photo, settings);
      for (const int count : {1, 2, 7}) {
        const Threads threads(count);
        CHECK((result_of(photo, settings) == expected));
      }
      on_every_fused_target([&] { CHECK((result_of(photo, settings) == expected)); });
    }
  }
}

// Not run by default: the portability suite compares its output between builds.
TEST_CASE("a digest of every preset's pixels", "[.digest]") {
  const auto digest_of = [](const Pixels& pixels) {
    uint64_t digest = 0;
    for (std::ptrdiff_t i = 0; i < pixels.stride() * pixels.rect().height; ++i)
      digest = digest * 1099511628211 + std::to_integer<uint64_t>(pixels.data()[i]);
    return digest;
  };
  const Pixels photo = as_pixels(test_image({96, 64}), {Sample::kFloat, 3, true});
  for (const Effect* effect : all_effects()) {
    for (const Preset& preset : effect->presets) {
      const Pixels result =
          result_of(photo, Settings(*effect).set(kPatternSize, 1.5).fill_from(preset));
      CHECK_FALSE((result == photo));
      std::cout << effect->id << ' ' << preset.name << ' ' << digest_of(result) << '\n';
    }
  }
  for (const Settings& settings : every_finish())
    std::cout << "in motion " << digest_of(followed(settings, {64, 48}).back()) << '\n';
}

TEST_CASE("with any settings, any rectangle renders as it does in the whole picture", "[slow]") {
  std::mt19937 random(2026);
  const auto up_to = [&](int most) { return 1 + static_cast<int>(random() % most); };
  for (const Settings& finish : every_finish()) {
    for (int trial = 0; trial < 6; ++trial) {
      CAPTURE(finish.effect().id, finish.finish().choice.name, trial);
      const Settings settings = random_settings(finish, random);
      const Size size{up_to(50), up_to(30)};
      const PixelFormat format{trial % 2 == 0 ? Sample::kFloat : Sample::kWord,
                               trial % 3 == 0 ? 1 : 3, trial > 2};
      const Pixels photo = as_pixels(test_image(size, format.colors, trial), format, -9, 4);
      const Pixels whole = result_of(photo, settings);
      check_in_range(as_image(whole));

      const Rect rect = intersect(
          {up_to(size.width) - 10, up_to(size.height) + 3, up_to(40), up_to(20)}, photo.rect());
      Pixels part;
      Pixels expected;
      MemorySource(photo).read(rect, part);
      MemorySource(whole).read(rect, expected);
      drawing_of(photo, settings).draw(part, part);
      CHECK((part == expected));
    }
  }
}

TEST_CASE("amount mixes with the original") {
  const Image photo = test_image({30, 20});
  for (const Effect* effect : all_effects()) {
    const Pixels pixels = as_pixels(photo, {Sample::kWord});
    CHECK((result_of(pixels, defaults(effect->id, {{"amount", 0}})) == pixels));
    Image expected = result_of(photo, Settings(*effect));
    CHECK(difference(expected, photo).mean > 1);
    for (int c = 0; c < 3; ++c)
      assign(
          expected[c], [](float full, float f) { return 0.3F * full + 0.7F * f; }, expected[c],
          photo[c]);
    CHECK(difference(result_of(photo, defaults(effect->id, {{"amount", 0.3}})), expected).most <
          1e-3);
  }
}

TEST_CASE("a seed chooses the pattern") {
  const Image photo = test_image({90, 70});
  for (const Settings& settings :
       {defaults("stone", {{"flat-threshold", 100}}), defaults("sand"), defaults("lines")}) {
    const Parameter& seed = *settings.effect().find_parameter("seed");
    CHECK(difference(result_of(photo, settings), result_of(photo, Settings(settings).set(seed, 1)))
              .mean > 1);
  }
}

TEST_CASE("sizes up to 1 are the published method, and automatic size follows the photo") {
  CHECK(Geometry(defaults("stone", {{"pattern-size", 0.4}}), {0, 0, 6000, 4000}).scale == 1);
  CHECK(Geometry(defaults("stone"), {0, 0, 300, 200}).scale == 1);
  CHECK(Geometry(defaults("stone"), {0, 0, 6000, 4000}).working == Size{625, 417});
  CHECK(Geometry(defaults("stone", {{"pattern-size", 64}}), {0, 0, 9, 640}).working == Size{1, 10});
}

TEST_CASE("progress only rises, and cancelling stops the work") {
  const Pixels photo = as_pixels(test_image({70, 50}), {});
  for (const Settings& settings : every_finish()) {
    std::vector<double> reports{0};
    drawing_of(photo, settings, Progress([&](double done) { reports.push_back(done); }));
    CHECK(std::adjacent_find(reports.begin(), reports.end(),
                             [](double a, double b) { return b < a - 1e-9; }) == reports.end());
    CHECK(std::abs(reports.back() - 1) <= 0.25);
    const Progress cancelling([](double done) {
      if (done > 0.1) throw Cancelled();
    });
    CHECK_THROWS_AS(drawing_of(photo, settings, cancelling), Cancelled);
  }
}

TEST_CASE("presets have their own names; materials come first, and one is the paper's") {
  for (const Effect* effect : all_effects()) {
    CAPTURE(effect->id);
    std::set<std::string_view> names;
    for (const Preset& preset : effect->presets) names.insert(preset.name);
    CHECK(names.size() == effect->presets.size());
    const auto is_material = [&](const Preset* p) { return effect->finish_of(*p).is_material(); };
    for (const Purpose suited : {Purpose::kPhotos, Purpose::kShapes}) {
      const std::vector<const Preset*> shown = effect->presets_as_shown(suited);
      CHECK(std::is_partitioned(shown.begin(), shown.end(), is_material));
      CHECK(std::count_if(shown.begin(), shown.end(), is_material) >= 3);
      CHECK(effect->finish_of(*shown[0]).purpose == suited);
      CHECK(effect->finish_of(*shown[1]).purpose == suited);
    }
    CHECK(paper(effect->id)[kPatternSize] == 1);
  }
}

}  // namespace veneer::test
