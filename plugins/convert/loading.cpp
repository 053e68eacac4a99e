#include "convert/loading.h"

#include "convert/png_colors.h"
#include "messages/text.h"

namespace veneer {
namespace {

using Colors = Header::Colors;

constexpr const char* kPngLabels = "cICP, gAMA, cHRM";

[[noreturn]] void refuse_colors(const char* colors) {
  throw UserError(formatted(_("This GIMP loads its colors (%s) wrongly. Save it as an RGB TIFF or "
                              "PNG in the program that made it."),
                            colors));
}

// The colours that this GIMP's loaders get wrong; null for the rest.
const char* misread_colors(const Header& source) {
  if (source.colors == Colors::kCmyk && (api::kIsGimp3 || source.quality == 0)) return "CMYK";
  if (source.colors == Colors::kLab && source.depth > 8) return "16-bit Lab";
  if (source.colors == Colors::kLumaChroma) return "Y, RY, BY";
  if (source.colors == Colors::kHighRange) return "HDR";
  if (source.colors == Colors::kUnknown) return kPngLabels;
  if (source.colors == Colors::kOwnPrimaries && !source.is_lossy && !api::kIsGimp3)
    return "non-sRGB JPEG XL";
  return nullptr;
}

void require_within_limits(Header::Excess excess) {
  switch (excess) {
    case Header::Excess::kNone:
      return;
    case Header::Excess::kPixels:
      throw UserError(formatted(_("It claims more than %d megapixels, which is the limit. Scale it "
                                  "down, or cut it into parts."),
                                kMostMegapixels));
    case Header::Excess::kPixelsInAll:
      throw UserError(
          formatted(_("Its pages, frames or layers claim more than %d megapixels in all, "
                      "which is the limit. Split it into several files."),
                    kMostMegapixelsInAll));
    case Header::Excess::kPages:
      throw UserError(
          formatted(_("It has more than %d pages or layers, which is the limit. Split it "
                      "into several files."),
                    kMostPages));
    case Header::Excess::kFrames:
      throw UserError(formatted(_("It has more than %d frames, which is the limit. Split it into "
                                  "several files, or make it a video."),
                                kMostFrames));
  }
}

bool is_plain(Item layer, Document image) {
  return gimp_item_is_group(layer) == FALSE && !api::is_generated(layer) &&
         !api::has_live_filters(layer) && gimp_item_get_lock_content(layer) == FALSE &&
         !Item(gimp_layer_get_mask(layer)).exists() &&
         api::bounds_of(layer) == api::canvas_of(image);
}

void remove_thumbnails(Document image, const Header& source) {
  const std::vector<Item> layers = api::layers_of(image);
  if (layers.size() != source.thumbnails.size()) return;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    if (source.thumbnails[i]) gimp_image_remove_layer(image, layers[layers.size() - 1 - i]);
  }
}

}  // namespace

void require_convertible(const Header& source, const Format& format) {
  require_within_limits(source.excess);
  if (source.is_cut_short)
    throw UserError(_("The file ends too soon. Copy it again from where it came."));
  if (const char* colors = misread_colors(source)) refuse_colors(colors);
  if (source.is_animated ? !format.has(Format::kFrames)
                         : source.pages() > 1 && !format.has(Format::kPages)) {
    throw UserError(formatted(_("It holds several pictures, and GIMP would write only one as %s. "
                                "Use gif or webp for an animation, and tif for pages."),
                              format.name().c_str()));
  }
}

void settle_layers(Document image, const Header& source, Losses& losses) {
  gimp_selection_none(image);
  if (api::is_indexed(image)) gimp_image_convert_rgb(image);
  if (source.colorimetry && !assign_profile(image, *source.colorimetry)) refuse_colors(kPngLabels);
  remove_thumbnails(image, source);
  const auto count = static_cast<int>(api::layers_of(image).size());
  // Only GIF and WebP tell how often they play, and only their frames does GIMP load.
  const bool lacks_frames = source.is_animated && count == 1 && source.plays_at == 0;
  if (lacks_frames || (source.pages() > 1 && count != source.pages())) {
    throw UserError(
        _("It holds several pictures, and GIMP does not load them all. Convert it to WebP, GIF or "
          "single pictures with another program."));
  }
  if (source.colors == Colors::kCmyk || source.colors == Colors::kLab) {
    losses.emplace_back(
        _("The result is RGB, since GIMP edits neither CMYK nor Lab. Convert it back for print."));
  }
  if (count == 1 || source.is_animated || source.pages() > 1) return;
  merged(image);
  losses.emplace_back(_("Its layers were merged. To keep them, apply the effect in GIMP."));
}

Item merged(Document image) {
  const std::vector<Item> layers = api::layers_of(image);
  if (layers.size() == 1 && is_plain(layers[0], image)) return layers[0];
  const Item layer = gimp_layer_new_from_visible(image, image, _("Visible"));
  gimp_image_insert_layer(image, layer, Item(), 0);
  for (const Item old : layers) gimp_image_remove_layer(image, old);
  return layer;
}

}  // namespace veneer
