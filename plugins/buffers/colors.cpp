#include "buffers/colors.h"

#include <array>
#include <cmath>

namespace veneer {
namespace {

// Rounded to 8 bits afterwards, so it hardly matters which of its conversions babl picks.
using Components = std::array<double, 4>;

const Babl* srgb() { return babl_format("R'G'B'A double"); }

Components components_of(Color color) {
  return {color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, 1};
}

uint8_t level_of(double component) {
  return component > 0 ? static_cast<uint8_t>(std::lround(255 * std::min(component, 1.0))) : 0;
}

}  // namespace

Color from_gegl(GeglColor* color) {
  Components parts{};
  gegl_color_get_pixel(color, srgb(), parts.data());
  return Color::of(level_of(parts[0]), level_of(parts[1]), level_of(parts[2]));
}

Ref<GeglColor> to_gegl(Color color) {
  Ref<GeglColor> made(gegl_color_new(nullptr));
  const std::array<uint8_t, 4> levels{color.red(), color.green(), color.blue(), 255};
  gegl_color_set_pixel(made.get(), babl_format("R'G'B'A u8"), levels.data());
  return made;
}

Color in_space_of(const Codec& codec, Color color) {
  const Babl* own = codec.core_as_doubles();
  if (own == srgb()) return color;
  const Components given = components_of(color);
  Components parts{};
  babl_process(babl_fish(srgb(), own), given.data(), parts.data(), 1);
  if (codec.format().colors == 1) parts = {parts[0], parts[0], parts[0], 1};
  return Color::of(level_of(parts[0]), level_of(parts[1]), level_of(parts[2]));
}

Color in_srgb(const Codec& codec, Color levels) {
  const Babl* own = codec.core_as_doubles();
  if (own == srgb()) return levels;
  const Components given = components_of(levels);
  Components parts{};
  babl_process(babl_fish(own, srgb()), given.data(), parts.data(), 1);
  return Color::of(level_of(parts[0]), level_of(parts[1]), level_of(parts[2]));
}

}  // namespace veneer
