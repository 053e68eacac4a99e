// gimp_file_save leaves out the profile and metadata, so exporters are called by name.
#include "convert/files.h"

#include <map>

#include "messages/text.h"
#include "system/handles.h"

namespace veneer::api {
namespace {

std::string exporter_of(const Format& format) {
  const std::map<std::string, std::string> others{
      {"avif", "heif-av1"}, {"heic", "heif"}, {"jpg", "jpeg"}, {"jxl", "jpegxl"}, {"tif", "tiff"}};
  const auto other = others.find(format.name());
  return "file-" + (other == others.end() ? format.name() : other->second) + "-export";
}

// JPEG XL's measure of loss, by the rule of its own encoder.
double jpeg_xl_distance(int quality) { return 0.1 + (100 - quality) * 0.09; }

void set_options(GObject* config, Document image, const Export& wanted) {
  const auto set = [&](const char* name, auto value) {
    if (g_object_class_find_property(G_OBJECT_GET_CLASS(config), name) != nullptr)
      g_object_set(config, name, value, nullptr);
  };
  const Format& format = wanted.format;
  const Ref<GimpColorProfile> profile(gimp_image_get_color_profile(image));
  set("include-color-profile", profile != nullptr);
  set("include-exif", gimp_export_exif());
  set("include-xmp", gimp_export_xmp());
  set("include-iptc", gimp_export_iptc());
  set("include-thumbnail", false);
  set("include-comment", gimp_export_comment() && !parasite_of(image, "gimp-comment").empty());
  set("lossless", wanted.is_lossless);
  if (format.is("jpg")) {
    set("quality", wanted.quality / 100.0);
    set("sub-sampling", "sub-sampling-1x1");
  } else if (format.is("png")) {
    set("compression", 6);
    set("save-transparent", true);
  } else if (format.is("tif")) {
    set("compression", "adobe_deflate");
  } else if (format.is("webp")) {
    set("quality", 1.0 * wanted.quality);
    set("use-sharp-yuv", !wanted.halves_chroma);
    set("minimize-size", false);
    set("animation", wanted.is_animated);
    set("animation-loop", wanted.loops);
  } else if (format.is("heic") || format.is("avif")) {
    set("quality", wanted.quality);
    set("save-bit-depth", wanted.depth <= 8 ? 8 : wanted.depth <= 10 ? 10 : 12);
    set("pixel-format", wanted.is_lossless ? "rgb" : wanted.halves_chroma ? "yuv420" : "yuv444");
  } else if (format.is("jxl")) {
    set("compression", jpeg_xl_distance(wanted.quality));
    set("save-bit-depth", wanted.depth <= 8 ? 8 : 16);
  } else if (format.is("gif")) {
    // The loader leaves a parasite with its own settings, which would overrule these.
    gimp_image_detach_parasite(image, "gif/animated");
    set("as-animation", wanted.is_animated);
    set("loop", wanted.loops);
    set("default-dispose", wanted.piles_up ? "combine" : "replace");
    set("force-dispose", true);
  } else if (format.is("bmp") && gimp_drawable_has_alpha(layers_of(image)[0]) != FALSE) {
    set("rgb-format", "rgba-8888");
  }
}

}  // namespace

Document load_file(const std::string& path) {
  const Ref<GFile> file(g_file_new_for_path(path.c_str()));
  Document image = gimp_file_load(GIMP_RUN_NONINTERACTIVE, file.get());
  // Only File > Open turns a picture as its EXIF data says by itself.
  if (exists(image)) gimp_image_policy_rotate(image, FALSE);
  return image;
}

bool export_file(Document image, const std::string& path, const Export& options) {
  const Ref<GFile> file(g_file_new_for_path(path.c_str()));
  if (options.format.is("xcf"))
    return gimp_file_save(GIMP_RUN_NONINTERACTIVE, image, file.get(), nullptr) != FALSE;
  GimpProcedure* procedure =
      gimp_pdb_lookup_procedure(gimp_get_pdb(), exporter_of(options.format).c_str());
  const Ref<GimpProcedureConfig> config(gimp_procedure_create_config(procedure));
  g_object_set(config.get(), "run-mode", GIMP_RUN_NONINTERACTIVE, "image", image, "file",
               file.get(), nullptr);
  set_options(G_OBJECT(config.get()), image, options);
  GimpValueArray* results = gimp_procedure_run_config(procedure, config.get());
  const bool saved = GIMP_VALUES_GET_ENUM(results, 0) == GIMP_PDB_SUCCESS;
  gimp_value_array_unref(results);
  return saved;
}

bool can_export(const Format& format) {
  return format.is("xcf") ||
         gimp_pdb_procedure_exists(gimp_get_pdb(), exporter_of(format).c_str()) != FALSE;
}

std::string parasite_of(Document image, const char* name) {
  const std::unique_ptr<GimpParasite, void (*)(GimpParasite*)> parasite(
      gimp_image_get_parasite(image, name), gimp_parasite_free);
  if (!parasite) return "";
  guint32 size = 0;
  const void* data = gimp_parasite_get_data(parasite.get(), &size);
  return take_string(g_strndup(static_cast<const char*>(data), size));
}

}  // namespace veneer::api
