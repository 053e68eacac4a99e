#include "convert/plates.h"

#include "convert/files.h"
#include "convert/fitting.h"
#include "engine/printing.h"
#include "gimp/picture.h"
#include "image/rows.h"
#include "image/strips.h"
#include "messages/text.h"
#include "system/paths.h"

namespace veneer {
namespace {

void draw_plate(const Drawing& drawing, int ink, const Source& photo, GeglBuffer* out) {
  const Rect area = photo.bounds();
  for_each_strip(photo, area, [&](const Pixels& strip) {
    const FloatPlane inked = drawing.draw_ink(ink, area, strip);
    Pixels film({Sample::kByte, 1, false}, strip.rect());
    parallel_rows(inked.height(), [&](int row) {
      const int y = strip.rect().y + row;
      FloatPlane rows({area.width, kRowsPerPixelRow});
      unpack_row(strip.at(area.x, y), strip.format(), area.width, rows);
      std::transform(
          inked[row], inked[row] + area.width, rows[kOpacityRow], rows[0],
          [](float share, float opacity) { return opacity < 0.5F ? 255 : 255 * (1 - share); });
      pack_row(rows, film.format(), area.width, film.at(area.x, y));
    });
    const GeglRectangle part = to_gegl(strip.rect().moved(-area.x, -area.y));
    gegl_buffer_set(out, &part, 0, gegl_buffer_get_format(out), film.data(), GEGL_AUTO_ROWSTRIDE);
  });
}

}  // namespace

std::string plate_name(int ink, Color color, const std::string& extension) {
  return formatted("-%d-%06x.%s", ink + 1, static_cast<unsigned>(color.packed), extension.c_str());
}

void write_plates(const Drawing& drawing, const Source& photo, Document image,
                  const Conversion& conversion) {
  const Format& format = format_for_companions(conversion.format);
  const ScratchImage plate(new_image(image, photo.bounds().size(), {Sample::kByte, 1, false}));
  const Item layer = api::layers_of(plate.get())[0];
  const std::vector<Color> inks = inks_of(drawing, conversion.settings).inks;
  for (int ink = 0; ink < std::ssize(inks); ++ink) {
    conversion.progress.report(0.2);
    draw_plate(drawing, ink, photo, Ref<GeglBuffer>(gimp_drawable_get_buffer(layer)).get());
    const fs::path path = conversion.companion(plate_name(ink, inks[ink], format.name()));
    if (!api::export_file(plate.get(), to_name(path), {format, 100, true, 8, false, false, false}))
      throw UserError(api::last_error());
  }
}

}  // namespace veneer
