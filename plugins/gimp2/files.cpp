// In a script, GIMP 2.10 takes every option left out as 0, so each exporter is given all of them.
#include "convert/files.h"

#include <variant>

#include "system/handles.h"

namespace veneer::api {
namespace {

using Option = std::variant<int, double, std::string>;

struct Exporter {
  const char* procedure;
  bool takes_uri = false;
  std::vector<Option> options = {};
};

Exporter exporter_for(const Export& wanted, const std::string& comment) {
  const Format& format = wanted.format;
  const int lossless = wanted.is_lossless ? 1 : 0;
  const int animated = wanted.is_animated ? 1 : 0;
  const int loops = wanted.loops ? 1 : 0;
  // Quality, smoothing, optimize, progressive, comment, full chroma, baseline, restart, DCT.
  if (format.is("jpg"))
    return {"file-jpeg-save", false, {wanted.quality / 100.0, 0.0, 1, 1, comment, 2, 1, 0, 0}};
  // Interlace, compression, background, gamma, offset, resolution, time, comment, hidden colours.
  if (format.is("png")) return {"file-png-save2", false, {0, 6, 0, 0, 0, 1, 1, 1, 1}};
  // Deflate, hidden colours.
  if (format.is("tif")) return {"file-tiff-save2", true, {3, 1}};
  // Preset, lossless, quality, alpha's, animation, loop, minimize, key frames, Exif, IPTC, XMP,
  // default delay, force that.
  if (format.is("webp")) {
    return {"file-webp-save",
            false,
            {0, lossless, 1.0 * wanted.quality, 100.0, animated, loops, 0, 50, 1, 1, 1, 100, 0}};
  }
  // Interlace, loop, default delay, disposal, animation, force the delay, force the disposal.
  if (format.is("gif"))
    return {"file-gif-save2", true, {0, loops, 100, wanted.piles_up ? 1 : 2, animated, 0, 1}};
  if (format.is("heic")) return {"file-heif-save", true, {wanted.quality, lossless}};
  if (format.is("avif")) return {"file-heif-av1-save", true, {wanted.quality, lossless}};
  if (format.is("jxl")) return {"file-jpegxl-save", true};
  // Binary.
  if (format.is("pnm") || format.is("ppm") || format.is("pgm")) return {"file-pnm-save", true, {1}};
  // The rest have no option for which 0 is wrong.
  return {"gimp-file-save"};
}

GimpParam as_argument(Option& option) {
  if (auto* text = std::get_if<std::string>(&option))
    return {GIMP_PDB_STRING, {.d_string = text->data()}};
  if (const auto* real = std::get_if<double>(&option)) return {GIMP_PDB_FLOAT, {.d_float = *real}};
  return {GIMP_PDB_INT32, {.d_int32 = std::get<int>(option)}};
}

}  // namespace

Document load_file(const std::string& path) {
  return gimp_file_load(GIMP_RUN_NONINTERACTIVE, path.c_str(), path.c_str());
}

bool export_file(Document image, const std::string& path, const Export& options) {
  Exporter exporter = exporter_for(options, parasite_of(image, "gimp-comment"));
  std::string name =
      exporter.takes_uri ? take_string(g_filename_to_uri(path.c_str(), nullptr, nullptr)) : path;
  std::vector<GimpParam> arguments{{GIMP_PDB_INT32, {.d_int32 = GIMP_RUN_NONINTERACTIVE}},
                                   {GIMP_PDB_IMAGE, {.d_image = image}},
                                   {GIMP_PDB_DRAWABLE, {.d_drawable = layers_of(image).front()}},
                                   {GIMP_PDB_STRING, {.d_string = name.data()}},
                                   {GIMP_PDB_STRING, {.d_string = name.data()}}};
  for (Option& option : exporter.options) arguments.push_back(as_argument(option));
  gint count = 0;
  GimpParam* results = gimp_run_procedure2(exporter.procedure, &count,
                                           static_cast<gint>(arguments.size()), arguments.data());
  const bool saved = results[0].data.d_status == GIMP_PDB_SUCCESS;
  gimp_destroy_params(results, count);
  return saved;
}

bool can_export(const Format& format) {
  // Its exporter opens the screen even for a script.
  if (format.is("tga") && gimp_display_name() == nullptr) return false;
  const Export any{format, 100, false, 8, false, false, false};
  return gimp_procedural_db_proc_exists(exporter_for(any, "").procedure) != FALSE;
}

std::string parasite_of(Document image, const char* name) {
  const std::unique_ptr<GimpParasite, void (*)(GimpParasite*)> parasite(
      gimp_image_get_parasite(image, name), gimp_parasite_free);
  if (!parasite) return "";
  return take_string(g_strndup(static_cast<const char*>(parasite->data), parasite->size));
}

}  // namespace veneer::api
