#include "engine/palette.h"

#include "core/support.h"

namespace veneer::test {
namespace {

std::vector<Settings> every_material_with(const char* palette) {
  std::vector<Settings> all;
  for (Settings settings : every_material()) {
    if (const Parameter* key = settings.finish().palette)
      all.push_back(settings.set(*key, Value(palette)));
  }
  return all;
}

}  // namespace

TEST_CASE("a palette is a number or a list") {
  CHECK(parse_palette(" 3 ").count == 3);
  for (const char* text : {"", " ", "0"}) CHECK(parse_palette(text).count == 0);
  for (const char* text : {"#f15060,#00a0d8", "#F15060, #00A0D8,", "#f15060 #00a0d8"})
    CHECK(palette_text(parse_palette(text).colors) == "#f15060,#00a0d8");
  for (const char* text :
       {"-1", "2.5", "33", "1e99", "3,4", "#", "#f1506", "#f150600", "#-f1506", ",#f15060"})
    CHECK_THROWS_AS(parse_palette(text), TextFault);
  CHECK_THROWS_AS(parse_palette("5", kMostInks), TextFault);
  CHECK_THROWS_AS(parse_palette("#000000,#111111,#222222,#333333,#444444", kMostInks), TextFault);
}

TEST_CASE("with a palette, the bits are the same on any threads and target, and in any rectangle") {
  const Pixels photo = as_pixels(test_image({420, 40}), {Sample::kFloat, 3, true});
  const Rect part{371, 9, 37, 20};
  const std::vector<Settings> all = every_material_with("4");
  CHECK(all.size() == 12);
  for (Settings settings : all) {
    CAPTURE(settings.finish().choice.name);
    const Pixels whole = result_of(photo, settings.set(kPatternSize, 2.3));
    Pixels expected;
    MemorySource(whole).read(part, expected);
    const Threads threads(7);
    on_every_fused_target([&] {
      Pixels canvas;
      MemorySource(photo).read(part, canvas);
      drawing_of(photo, settings).draw(photo, canvas);
      CHECK((canvas == expected));
    });
  }
}

TEST_CASE("a palette is found for any picture, however small, flat or clear") {
  for (const Settings& settings : every_material_with("3")) {
    CAPTURE(settings.finish().choice.name);
    const Pixels clear({Sample::kByte, 3, true}, {0, 0, 9, 7});
    for (const Pixels& photo :
         {as_pixels(test_image({1, 1}), {}), as_pixels(test_image({23, 2}, 1), {Sample::kByte, 1}),
          as_pixels(flat_image({30, 20}, 255), {}), clear}) {
      const std::size_t count = drawing_of(photo, settings).pattern().palette.size();
      CHECK((count >= 1 && count <= 3));
    }
  }
}

TEST_CASE("the paper's colour shapes the pattern only where inks are mixed with it") {
  for (const char* name : {"engraving", "duotone"}) {
    const Effect& effect = *find_effect("stripes");
    const Settings settings = Settings(effect).fill_from(*effect.find_preset(name));
    const Settings dark = Settings(settings).set(*effect.find_parameter("paper-color"), 0);
    CHECK(dark.same_pattern_as(settings) != has_palette(settings));
  }
}

TEST_CASE("a print in several inks takes other settings on a picture in any colour space") {
  struct Inverted : MemorySource {
    using MemorySource::MemorySource;
    Color from_srgb(Color color) const override { return {color.packed ^ 0xffffff}; }
  };
  const Effect& effect = *find_effect("stripes");
  Settings settings = Settings(effect).fill_from(*effect.find_preset("duotone"));
  const Pixels photo = as_pixels(test_image({40, 30}), {});
  const Inverted source(photo);
  const Drawing drawing = grow_drawing({settings, photo.rect()}, {source});
  CHECK(drawing.restyled(settings.set(kAmount, 0.5), source).settings()[kAmount] == 0.5);
  for (const Swatch& ink : drawing.pattern().palette)
    CHECK(ink.levels == source.from_srgb(ink.srgb));
}

}  // namespace veneer::test
