#include "buffers/colors.h"

#include <array>
#include <cmath>

#include "engine/effect.h"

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

Settings in_colors_of(const Codec& codec, Settings settings) {
  const Babl* own = codec.core_as_doubles();
  if (own == srgb()) return settings;
  const bool is_gray = codec.format().colors == 1;
  for (const Parameter* parameter : settings.finish().controls) {
    if (parameter->kind != Kind::kColor) continue;
    const Components given = components_of({static_cast<int>(settings.get(*parameter))});
    Components parts{};
    babl_process(babl_fish(srgb(), own), given.data(), parts.data(), 1);
    if (is_gray) parts = {parts[0], parts[0], parts[0], 1};
    settings.set(*parameter,
                 Color::of(level_of(parts[0]), level_of(parts[1]), level_of(parts[2])).packed);
  }
  return settings;
}

}  // namespace veneer
