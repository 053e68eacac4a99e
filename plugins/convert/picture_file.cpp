#include "convert/picture_file.h"

#include <fstream>

#include "convert/files.h"
#include "convert/fitting.h"
#include "convert/gif_frames.h"
#include "convert/loading.h"
#include "convert/map_files.h"
#include "convert/metadata.h"
#include "convert/plates.h"
#include "gimp/apply.h"
#include "gimp/frames.h"
#include "gimp/picture.h"
#include "messages/text.h"
#include "system/paths.h"

namespace veneer {
namespace {

// Below these, the finishes' finest lines smear.
constexpr int kLeastJpegQuality = 90;
constexpr int kUntoldQuality = 95;

void require_exporter(const Format& format) {
  if (format.has(Format::kVector) || format.has(Format::kVideo) || api::can_export(format)) return;
  const char* missing = format.is("heic")   ? "libheif-plugin-x265"
                        : format.is("avif") ? "libheif-plugin-aomenc"
                                            : nullptr;
  throw UserError(
      missing != nullptr
          ? formatted(_("This GIMP has no encoder for %s. Install one (in Debian, %s), or choose "
                        "another format."),
                      format.name().c_str(), missing)
          : formatted(_("This GIMP cannot write %s. Choose another format."),
                      format.name().c_str()));
}

Document load_for(const Format& format, const fs::path& input, const Header& source) {
  require_convertible(source, format);
  require_exporter(format);
  const Document image = api::load_file(to_name(input));
  if (!exists(image)) throw UserError(api::last_error());
  return image;
}

void apply_to_picture(Document image, const Header& source, const Conversion& conversion) {
  Settings settings = conversion.settings;
  settings.set(kFrames, source.is_animated ? 1 : 0);
  const auto run = [&](const std::vector<Item>& layers) {
    return apply({image, layers, GIMP_RUN_NONINTERACTIVE, source.plays != 1}, settings,
                 conversion.progress.part(0.2, 0.7));
  };
  if (!source.is_animated && source.pages() == 1) {
    run({merged(image)});
    if (!conversion.format.is("xcf")) merged(image);
    return;
  }
  const bool blends = conversion.blends();
  settings.set(kSource, SourceKind::kLayer)
      .set(kOutput, blends ? Output::kNewLayer : Output::kReplace);
  for (const Item layer : run(api::layers_of(image))) {
    if (blends) gimp_image_merge_down(image, layer, GIMP_CLIP_TO_BOTTOM_LAYER);
  }
}

Export options_for(const Conversion& conversion, const Header& source, int depth) {
  const int own = source.quality > 0 ? std::max(source.quality, kLeastJpegQuality) : kUntoldQuality;
  const Format& format = conversion.format;
  // GIMP's lossy JPEG XL is always sRGB.
  const bool is_lossless =
      conversion.options.quality == 0 && (!source.is_lossy || format.is("jxl"));
  return {format,
          conversion.options.quality > 0 ? conversion.options.quality
          : format.is("jpg")             ? own
                                         : std::max(own, kUntoldQuality),
          is_lossless,
          depth,
          source.halves_chroma,
          source.is_animated,
          source.is_animated && source.plays != 1};
}

// GIMP's exporters write only "play once" or "loop for ever", so the count is patched into the
// file.
void set_plays(const Conversion& conversion, const Header& written, int plays) {
  if (plays <= 1 || written.plays_at == 0) return;
  const int number = std::min(conversion.format.is("gif") ? plays - 1 : plays, 0xffff);
  std::fstream file(conversion.output, std::ios::in | std::ios::out | std::ios::binary);
  file.seekp(static_cast<std::streamoff>(written.plays_at));
  file.put(static_cast<char>(number & 0xff)).put(static_cast<char>(number >> 8));
}

// GIMP 2.10 cannot be told to leave the thumbnail out, and other programs count it as a page.
void unlink_thumbnails(const fs::path& path, const Header& written) {
  if (written.links.size() != written.thumbnails.size() + 1) return;
  std::fstream file(path, std::ios::in | std::ios::out | std::ios::binary);
  std::string link(written.link_bytes, '\0');
  for (std::size_t i = written.thumbnails.size(); i-- > 0;) {
    if (!written.thumbnails[i]) continue;
    file.seekg(static_cast<std::streamoff>(written.links[i + 1]));
    file.read(link.data(), written.link_bytes);
    file.seekp(static_cast<std::streamoff>(written.links[i]));
    file.write(link.data(), written.link_bytes);
  }
}

void compare_metadata(MetadataKinds expected, const MetadataKinds& written, Losses& losses) {
  for (const std::string& kind : written) expected.erase(kind);
  if (expected.empty()) return;
  losses.push_back(
      formatted(_("This GIMP did not write its metadata (%s). Choose jpg or tif to keep it."),
                list_names(expected, std::identity()).c_str()));
}

}  // namespace

PictureFile::PictureFile(const fs::path& input, Header source, const Format& format,
                         const Scaling& scaling)
    : source_(std::move(source)), loaded_(load_for(format, input, source_)) {
  gimp_image_undo_disable(image());
  const Format* own_format = find_format(extension_of(input));
  if (own_format != nullptr && own_format->is("gif")) mark_as_gif(image());
  const bool had_palettes = source_.is_animated && !api::is_indexed(image());
  settle_layers(image(), source_, losses_);
  if (source_.has_blank_resolution) take_exif_resolution(image(), input);
  scale_image(image(), scaling);
  if (had_palettes && format.is("gif")) {
    losses_.emplace_back(
        _("GIMP gives all frames of a GIF the same 256 colors. Choose webp to keep more."));
  }
  loaded_depth_ = depth_of(image());
}

void PictureFile::mark_as_loop() {
  source_.is_animated = true;
  source_.plays = 0;
}

Losses PictureFile::save(const Conversion& conversion) const {
  const Format& format = conversion.format;
  const int depth = source_.depth > 0 ? source_.depth : loaded_depth_;
  Losses losses = losses_;
  Export options = options_for(conversion, source_, depth);
  fit_to_machines(image(), conversion.settings, options, losses);
  fit_to_format(image(), source_, format, losses);
  options.piles_up = format.is("gif") && source_.is_animated && keep_only_changes(image());
  const MetadataKinds metadata = prepare_metadata(image(), source_);
  if (!api::export_file(image(), to_name(conversion.output), options))
    throw UserError(api::last_error());

  const Header written = read_header(conversion.output);
  if (written.is_cut_short || (format.is("tif") && written.pages() != source_.pages()))
    throw UserError(_("GIMP wrote only part of the result. Try again, or choose another format."));
  set_plays(conversion, written, source_.plays);
  unlink_thumbnails(conversion.output, written);
  const int kept = std::min(loaded_depth_, written.depth > 0 ? written.depth : format.depth);
  note_lost_depth(depth, std::max(kept, 8), losses);
  if (!format.is("xcf"))
    compare_metadata(metadata, metadata_in(conversion.output, written), losses);
  return losses;
}

Settings PictureFile::suited(Settings settings) const {
  settings.set(kFrames, 0).set(kSource, SourceKind::kLayer).set_resolution(resolution_of(image()));
  // A live filter would grow a pattern of its own.
  if (settings[kOutput] == Output::kLive) settings.set(kOutput, Output::kNewLayer);
  return settings;
}

Losses PictureFile::save_with(const Drawing& drawing, const Source& photo,
                              const Conversion& conversion) const {
  if (conversion.options.separates) write_plates(drawing, photo, image(), conversion);
  const bool keeps_layers = conversion.format.is("xcf");
  if (is_data(drawing.map()) && !keeps_layers)
    return write_data_map(drawing, photo, image(), conversion);
  Settings settings = suited(conversion.settings);
  if (drawing.map() == Map::kAll && keeps_layers) {
    settings.set(kOutput, Output::kLayers);
  } else if (drawing.map() == Map::kAll) {
    write_other_maps(drawing, photo, image(), conversion);
    settings.set(kMap, Map::kPicture);
  }
  apply_drawing({image(), {merged(image())}, GIMP_RUN_NONINTERACTIVE}, settings,
                drawing.showing(settings[kMap]), photo, conversion.progress.part(0.2, 0.7));
  if (!keeps_layers) merged(image());
  return save(conversion);
}

Losses convert_picture(const Conversion& conversion) {
  const PictureFile file(conversion.input, read_header(conversion.input), conversion.format,
                         conversion.options.scaling);
  const bool is_single = !file.source().is_animated && file.source().pages() == 1;
  if (conversion.has_companions() && !is_single)
    throw UserError(
        _("Only a single picture can have a file for each ink or map. Do it without that."));
  if (!conversion.has_companions() && !(is_single && is_data(conversion.settings.in_force(kMap)))) {
    apply_to_picture(file.image(), file.source(), conversion);
    return file.save(conversion);
  }
  const Picture photo = open_pixels(merged(file.image()));
  return file.save_with(grow_drawing({file.suited(conversion.settings), photo->bounds()}, {*photo},
                                     conversion.progress.part(0.1, 0.2)),
                        *photo, conversion);
}

}  // namespace veneer
