#include "convert/map_files.h"

#include "buffers/painting.h"
#include "convert/files.h"
#include "convert/fitting.h"
#include "engine/maps.h"
#include "gimp/picture.h"
#include "image/strips.h"
#include "messages/text.h"
#include "system/file_names.h"

namespace veneer {
namespace {

// The words by which Blender's Node Wrangler and its like know them.
const char* ending_of(Map map) {
  return map == Map::kUnlit ? "basecolor" : kMapChoices[static_cast<int>(map)].name;
}

// What the map is painted onto: for colours, the photo itself.
Pixels canvas_for(Map map, PixelFormat format, const Pixels& photo, Rect rect) {
  Pixels canvas(format, rect);
  FloatPlane rows({rect.width, kRowsPerPixelRow});
  const std::array<float, 3> ground = ground_of(map);
  for (int c = 0; c < 3; ++c) std::fill_n(rows[c], rect.width, ground[c]);
  for (int y = rect.y; y < rect.bottom(); ++y) {
    if (map == Map::kUnlit) unpack_row(photo.at(rect.x, y), photo.format(), rect.width, rows);
    pack_row(rows, format, rect.width, canvas.at(rect.x, y));
  }
  return canvas;
}

void draw_map(const Drawing& drawing, const Source& photo, PixelFormat format, Item layer) {
  const Ref<GeglBuffer> out(gimp_drawable_get_buffer(layer));
  const Rect area = photo.bounds();
  Pixels strip;
  for (const Rect rect : strips_of(area)) {
    read_photo(drawing, photo, rect, strip);
    Pixels canvas = canvas_for(drawing.map(), format, strip, rect);
    drawing.draw(strip, canvas);
    const GeglRectangle part = to_gegl(rect.moved(-area.x, -area.y));
    gegl_buffer_set(out.get(), &part, 0, gegl_buffer_get_format(out.get()), canvas.data(),
                    GEGL_AUTO_ROWSTRIDE);
  }
}

PixelFormat format_for(Map map, PixelFormat photo, const Drawing& drawing) {
  const bool is_deep = map == Map::kHeight || photo.sample != Sample::kByte;
  const Sample sample = is_deep ? Sample::kWord : Sample::kByte;
  if (map == Map::kUnlit)
    return {sample, photo.colors, photo.has_alpha || drawing.settings().needs().alpha};
  return {sample, map == Map::kNormal ? 3 : 1, false};
}

Losses write_map(const Drawing& drawing, const Source& photo, Document model,
                 const std::filesystem::path& path, const Format& format) {
  const Map map = drawing.map();
  const PixelFormat pixels = format_for(map, photo.format(), drawing);
  const int depth = 8 * static_cast<int>(pixels.sample);
  const ScratchImage image(new_image(model, photo.bounds().size(), pixels));
  const Item layer = api::layers_of(image.get())[0];
  draw_map(drawing, photo, pixels, layer);
  // The colours are the picture's own perceptual levels.
  if (const Ref<GimpColorProfile> own{gimp_image_get_color_profile(model)};
      own && map == Map::kUnlit) {
    const Ref<GimpColorProfile> curved(
        gimp_color_profile_is_linear(own.get()) != FALSE
            ? gimp_color_profile_new_srgb_trc_from_color_profile(own.get())
            : share(own.get()).release());
    if (curved) gimp_image_set_color_profile(image.get(), curved.get());
  }
  Losses losses;
  fit_to_format(image.get(), {}, format, losses);
  if (!api::export_file(image.get(), to_name(path),
                        {format, 100, true, depth, false, false, false}))
    throw UserError(api::last_error());
  note_lost_depth(depth, format.depth, losses);
  return losses;
}

}  // namespace

Losses write_data_map(const Drawing& drawing, const Source& photo, Document image,
                      const Conversion& conversion) {
  return write_map(drawing, photo, image, conversion.output, conversion.format);
}

void write_other_maps(const Drawing& drawing, const Source& photo, Document image,
                      const Conversion& conversion) {
  const Format& format = format_for_companions(conversion.format);
  for (const Map map : std::span(kEveryMap).subspan(1)) {
    conversion.progress.report(0.2);
    write_map(drawing.showing(map), photo, image,
              conversion.companion(formatted("_%s.%s", ending_of(map), format.name().c_str())),
              format);
  }
}

}  // namespace veneer
