// What must hold for every material. tests/pictures judges how they look.
#include <cmath>

#include "core/support.h"

namespace veneer::test {

TEST_CASE("every effect's first finish is the plain one, and the default") {
  for (const Effect* effect : all_effects()) {
    CHECK(&Settings(*effect).finish() == effect->finishes.all().front());
    CHECK_FALSE(Settings(*effect).finish().is_material());
    CHECK(flagship(*effect).finish().is_material());
  }
}

TEST_CASE("a material's own controls change the picture and leave the pattern alone") {
  const Pixels photo = as_pixels(flat_image({420, 300}, 120), {});
  const Pixels pale = as_pixels(flat_image({60, 40}, 225), {});
  const Pixels detailed = as_pixels(test_image({90, 60}), {});
  for (Settings settings : every_material()) {
    settings.set(kPatternSize, 2);
    const std::vector<const Parameter*>& controls = settings.finish().controls;
    CHECK(std::count_if(controls.begin(), controls.end(), [](const Parameter* control) {
            return control->section == Section::kFinish;
          }) <= 5);
    const std::array before{result_of(detailed, settings), result_of(photo, settings)};
    for (const Parameter* control : controls) {
      CAPTURE(settings.finish().choice.name, control->name);
      // The others shape the pattern, or need alpha, a scan or a guide: see tests/pictures.
      if (control->scope != Scope::kLook || control == settings.finish().palette ||
          control->name == std::string_view("descreen"))
        continue;
      const Settings changed = Settings(settings).set(
          *control, control->kind == Kind::kChoice ? 1
                    : control->range.high > 1      ? std::floor(control->range.high * 0.8)
                                                   : 0.8);
      CHECK(changed.same_pattern_as(settings));
      Pixels redrawn = detailed;
      drawing_of(detailed, settings)
          .restyled(changed, MemorySource(detailed))
          .draw(detailed, redrawn);
      CHECK((redrawn == result_of(detailed, changed)));
      CHECK((redrawn != before[0] || result_of(photo, changed) != before[1] ||
             result_of(pale, changed) != result_of(pale, settings)));
    }
  }
}

TEST_CASE("the controls of other finishes change nothing") {
  const Pixels photo = as_pixels(test_image({40, 30}), {});
  for (const Settings& settings : every_finish()) {
    CAPTURE(settings.effect().id, settings.finish().choice.name);
    Settings changed = settings;
    for (const Parameter* parameter : settings.effect().parameters) {
      if (!settings.uses(*parameter)) changed.set(*parameter, parameter->range.high);
    }
    CHECK((result_of(photo, changed) == result_of(photo, settings)));
  }
}

// Highway's fallback target runs the shader as plain loops, which makes it the vector code's twin.
TEST_CASE("a shader draws the same picture on every target, with or without vectors") {
  for (const Size size : {Size{1, 1}, Size{3, 40}, Size{147, 61}}) {
    const Pixels photo = as_pixels(test_image(size), {Sample::kFloat});
    for (Settings settings : every_material()) {
      CAPTURE(settings.finish().choice.name, size.width);
      settings.set(kPatternSize, 7.3);
      const Drawing drawing = drawing_of(photo, settings);
      const auto draw = [&] {
        Pixels canvas = photo;
        drawing.draw(photo, canvas);
        return as_image(canvas);
      };
      const Image expected = draw();
      on_every_target([&] { CHECK(difference(draw(), expected).mean < 0.05); });
    }
  }
}

TEST_CASE("a material thins out alike on every target, and in any rectangle") {
  const Pixels photo = as_pixels(test_image({420, 40}), {Sample::kFloat, 3, true});
  const Rect part{371, 9, 37, 20};
  for (Settings settings : every_material()) {
    if (!settings.uses(kSoftEdge)) continue;
    CAPTURE(settings.finish().choice.name);
    const Drawing drawing =
        drawing_of(photo, settings.set(kPatternSize, 5).set(kSoftEdge, SoftEdge::kThin));
    const auto draw = [&](Rect rect) {
      Pixels canvas;
      MemorySource(photo).read(rect, canvas);
      drawing.draw(photo, canvas);
      return canvas;
    };
    const Pixels whole = draw(photo.rect());
    CHECK_FALSE((whole == result_of(photo, settings.set(kSoftEdge, SoftEdge::kFade))));
    Pixels expected;
    MemorySource(whole).read(part, expected);
    on_every_fused_target([&] { CHECK((draw(part) == expected)); });
  }
}

TEST_CASE("a map or a tile is the same on every target, and in any rectangle") {
  const Pixels photo = as_pixels(test_image({420, 40}), {Sample::kFloat, 3, true});
  for (Settings settings : every_material()) {
    const Drawing drawing =
        drawing_of(photo, settings.set(kPatternSize, 5).set(kSeamless, Seamless::kBoth));
    for (const Map map :
         {Map::kPicture, Map::kUnlit, Map::kHeight, Map::kNormal, Map::kRoughness}) {
      CAPTURE(settings.finish().choice.name, static_cast<int>(map));
      Pixels whole = photo;
      drawing.showing(map).draw(whole, whole);
      const Rect part{371, 0, 49, 20};
      Pixels expected;
      MemorySource(whole).read(part, expected);
      on_every_fused_target([&] {
        Pixels canvas;
        MemorySource(photo).read(part, canvas);
        drawing.showing(map).draw(photo, canvas);
        CHECK((canvas == expected));
      });
    }
  }
}

TEST_CASE("a sweep starts at the still, rocks both ways, and closes its loop") {
  const Settings settings = Settings(flagship(*all_effects()[0])).set(kSweep, 24);
  const auto tilt = [&](int frame) { return at_sweep_frame(settings, frame).tilt(); };
  CHECK(at_sweep_frame(settings, 0) == settings);
  CHECK(tilt(6) > 0.999);
  CHECK(tilt(18) < -0.999);
  CHECK(std::abs(tilt(23) + tilt(1)) < 1e-4);
  CHECK(at_sweep_frame(settings, 5).same_pattern_as(settings));
}

TEST_CASE("a gray picture gets the luma of what its RGB copy gets") {
  Image rgb;
  for (int c = 0; c < 3; ++c) rgb.push_back(test_plane({70, 50}));
  for (const Settings& settings : every_material()) {
    // Its method sees three channels as another problem, and is chaotic.
    if (std::string_view(settings.effect().id) == "lines") continue;
    CAPTURE(settings.finish().choice.name);
    const Image colored = result_of(rgb, settings);
    const FloatPlane luma =
        combine([](float r, float g, float b) { return 0.299F * r + 0.587F * g + 0.114F * b; },
                colored[0], colored[1], colored[2]);
    CHECK(difference(result_of(test_image({70, 50}, 1), settings)[0], luma).mean < 0.01);
  }
}

TEST_CASE("a material's automatic size suits a panorama and a small picture") {
  for (const Settings& settings : every_material()) {
    CAPTURE(settings.finish().choice.name);
    const Geometry print(settings, {0, 0, 6000, 4000});
    const Geometry panorama(settings, {0, 0, 30000, 400});
    CHECK(panorama.scale < 1.02 * Geometry(settings, {0, 0, 800, 400}).scale);
    CHECK(panorama.working.height >= std::min(0.45 * print.working.height, 400.0));
    CHECK(Geometry(settings, {0, 0, 500, 333}).scale >= 0.99 * settings.finish().least_size);
  }
}

}  // namespace veneer::test
