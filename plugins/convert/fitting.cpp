#include "convert/fitting.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "engine/printing.h"
#include "gimp/frames.h"
#include "gimp/picture.h"
#include "gimp/plan.h"
#include "image/rows.h"
#include "image/strips.h"
#include "messages/text.h"

namespace veneer {
namespace {

// GIMP 2.10 and 3 name them differently.
constexpr auto kPerceptualBytes = static_cast<GimpPrecision>(150);
constexpr auto kPerceptualWords = static_cast<GimpPrecision>(250);

struct Transparency {
  bool any = false;
  bool partial = false;
};

Transparency transparency_of(Document image) {
  Transparency found;
  for (const Item layer : api::layers_of(image)) {
    const Picture picture = open_pixels(layer);
    if (!picture->format().has_alpha) continue;
    const Rect rect = picture->bounds();
    Pixels strip;
    FloatPlane rows({rect.width, kRowsPerPixelRow});
    for (int y = rect.y; y < rect.bottom() && !found.partial; ++y) {
      if ((y - rect.y) % 64 == 0)
        picture->read(intersect({rect.x, y, rect.width, 64}, rect), strip);
      unpack_row(strip.at(rect.x, y), strip.format(), rect.width, rows);
      for (const float opacity : std::span(rows[kOpacityRow], rect.width)) {
        found.any |= opacity < 0.999F;
        found.partial |= opacity < 0.999F && opacity > 0;
      }
    }
  }
  return found;
}

// Exporters place a partial frame in different ways, or not at all.
void fill_out_frames(Document image, const Format& format, Losses& losses) {
  bool rounds = false;
  for (const Item frame : api::layers_of(image)) {
    if (api::bounds_of(frame) != api::canvas_of(image)) {
      gimp_layer_add_alpha(frame);
      gimp_layer_resize_to_image_size(frame);
    }
    const std::string name = name_of(frame);
    gimp_item_set_name(frame, name_of_whole_frame(name).c_str());
    rounds |= format.is("gif") && milliseconds_in(name).value_or(0) % 10 != 0;
  }
  if (rounds) {
    losses.emplace_back(
        _("GIF rounds each frame's time to a hundredth of a second. Choose webp to keep it."));
  }
}

// A profile can keep that name after its primaries were changed.
bool is_srgb(GimpColorProfile* profile) {
  const auto weights_of = [](const Babl* space) {
    std::array<double, 3> weights{};
    babl_space_get_rgb_luminance(space, &weights[0], &weights[1], &weights[2]);
    return weights;
  };
  const Babl* space = space_of(profile);
  if (std::strstr(gimp_color_profile_get_label(profile), "sRGB") == nullptr) return false;
  if (space == nullptr) return true;
  const auto own = weights_of(space);
  return std::equal(own.begin(), own.end(), weights_of(babl_space("sRGB")).begin(),
                    [](double a, double b) { return std::abs(a - b) < 0.003; });
}

void convert_to_srgb(Document image, Losses& losses) {
  const Ref<GimpColorProfile> own(gimp_image_get_color_profile(image));
  if (!own) return;
  const Ref<GimpColorProfile> srgb(gimp_color_profile_is_gray(own.get()) != FALSE
                                       ? gimp_color_profile_new_d65_gray_srgb_trc()
                                       : gimp_color_profile_new_rgb_srgb());
  if (!is_srgb(own.get())) {
    losses.emplace_back(
        _("Its colors were converted to sRGB. Choose png or tif, and let GIMP export color "
          "profiles, to keep its own."));
  }
  gimp_image_convert_color_profile(image, srgb.get(),
                                   GIMP_COLOR_RENDERING_INTENT_RELATIVE_COLORIMETRIC, FALSE);
}

void fit_transparency(Document image, const Format& format, Losses& losses) {
  const Transparency transparency = transparency_of(image);
  if (format.is("gif") ? transparency.partial : transparency.any) {
    losses.push_back(formatted(_("Its transparency does not fit into %s. Choose png to keep it."),
                               format.name().c_str()));
  }
  if (!format.is("gif") || !transparency.any) {
    for (const Item layer : api::layers_of(image)) gimp_layer_flatten(layer);
  }
  if (!format.is("gif")) return;
  if (depth_of(image) > 8) gimp_image_convert_precision(image, kPerceptualBytes);
  gimp_image_convert_indexed(image, GIMP_CONVERT_DITHER_NONE, GIMP_CONVERT_PALETTE_GENERATE,
                             transparency.any ? 255 : 256, FALSE, FALSE, "");
}

// These two formats each have one kind of pixel, and GIMP writes whichever the image has.
void fit_channels(Document image, const Format& format, Losses& losses) {
  const bool is_gray = gimp_drawable_is_gray(api::layers_of(image)[0]) != FALSE;
  if (format.is("ppm") && is_gray) gimp_image_convert_rgb(image);
  if (!format.is("pgm") || is_gray) return;
  gimp_image_convert_grayscale(image);
  losses.emplace_back(_("The result is gray, as every PGM is. Choose ppm to keep colors."));
}

void color_clear_pixels(Item layer, Color color) {
  const Picture picture = open_pixels(layer);
  const PixelFormat format = picture->format();
  if (!format.has_alpha) return;
  const Color own = picture->from_srgb(color);
  FloatPlane levels({1, kRowsPerPixelRow});
  levels[0][0] = own.red();
  levels[1][0] = own.green();
  levels[2][0] = own.blue();
  Pixels clear(format, {0, 0, 1, 1});
  pack_row(levels, format, 1, clear.data());
  const Rect rect = picture->bounds();
  const auto fill = [&](Pixels& strip) {
    parallel_rows(strip.rect().height, [&](int row) {
      const int y = strip.rect().y + row;
      FloatPlane rows({rect.width, kRowsPerPixelRow});
      unpack_row(strip.at(rect.x, y), format, rect.width, rows);
      for (int x = 0; x < rect.width; ++x) {
        if (rows[kOpacityRow][x] == 0)
          std::copy_n(clear.data(), format.bytes(), strip.at(rect.x + x, y));
      }
    });
  };
  const Ref<GeglBuffer> out(gimp_drawable_get_buffer(layer));
  Pixels scratch;
  for (const Rect strip : strips_of(rect))
    picture->edit(strip, fill, out.get(), rect.x, rect.y, scratch);
}

}  // namespace

void fit_to_machines(Document image, const Settings& settings, const Export& options,
                     Losses& losses) {
  const Print* print = settings.finish().print;
  if (print == nullptr || options.format.is("xcf")) return;
  const Transparency transparency = transparency_of(image);
  if (transparency.any) {
    for (const Item layer : api::layers_of(image))
      color_clear_pixels(layer, settings[print->paper]);
  }
  if (!settings.gives().two_levels) return;
  if (transparency.partial && !thins_out(settings)) losses.emplace_back(_(kSoftEdgeIsGray));
  if (options.format.is("jpg") || (options.format.has(Format::kLossy) && !options.is_lossless)) {
    losses.push_back(
        formatted(_("The compression of %s adds grays to the stencil. Choose png to have none."),
                  options.format.name().c_str()));
  }
}

Document new_image(Document model, Size size, PixelFormat format) {
  ScratchImage image(
      empty_image(model, size, format.colors == 1,
                  format.sample == Sample::kByte ? kPerceptualBytes : kPerceptualWords));
  const Item layer = gimp_layer_new(image.get(), "", size.width, size.height,
                                    layer_type_for(format), 100, GIMP_LAYER_MODE_NORMAL);
  require(gimp_image_insert_layer(image.get(), layer, Item(), 0));
  return image.release();
}

int depth_of(Document image) {
  const Babl* format = gimp_drawable_get_format(api::layers_of(image)[0]);
  return 8 * babl_format_get_bytes_per_pixel(format) / babl_format_get_n_components(format);
}

void note_lost_depth(int made, int kept, Losses& losses) {
  if (made > kept)
    losses.push_back(
        formatted(_("The result has %d bits of its %d. Choose tif to keep them."), kept, made));
}

void fit_to_format(Document image, const Header& source, const Format& format, Losses& losses) {
  if (source.is_animated) fill_out_frames(image, format, losses);
  if (format.is("xcf")) return;
  // GIMP 2.10's exporters take no order about the profile, and that of JPEG XL applies it twice.
  const bool keeps_profile =
      format.has(Format::kProfile) &&
      (api::kIsGimp3 || (gimp_export_color_profile() != FALSE && !format.is("jxl")));
  if (!keeps_profile && !format.is("exr")) convert_to_srgb(image, losses);
  if (format.is("gif") || !format.has(Format::kAlpha)) fit_transparency(image, format, losses);
  fit_channels(image, format, losses);
}

}  // namespace veneer
