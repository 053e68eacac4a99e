#include "gimp/api.h"

#include <map>

#include "shared/handles.h"
#include "shared/properties.h"
#include "shared/text.h"

namespace veneer::api {
namespace {

template <class T>
std::vector<Item> take_items(T** array) {
  const Owned<T*> owned(array);
  std::vector<Item> items;
  for (; array != nullptr && *array != nullptr; ++array) items.emplace_back(*array);
  return items;
}

GimpDrawableFilter* new_filter(Item layer, const Effect& effect) {
  GimpDrawableFilter* filter =
      gimp_drawable_filter_new(layer, operation_name(effect).c_str(), _(effect.title));
  if (filter == nullptr) {
    throw UserError(_(
        "Live filters need Veneer's GEGL module, which is not installed. Install Veneer again and "
        "restart GIMP, or choose another output."));
  }
  return filter;
}

}  // namespace

Rect canvas_of(Document image) {
  return {0, 0, gimp_image_get_width(image), gimp_image_get_height(image)};
}

bool is_indexed(Document image) { return gimp_image_get_base_type(image) == GIMP_INDEXED; }

std::vector<Item> layers_of(Document image) { return take_items(gimp_image_get_layers(image)); }

std::vector<Item> children_of(Item group) { return take_items(gimp_item_get_children(group)); }

std::vector<Item> channels_of(Document image) { return take_items(gimp_image_get_channels(image)); }

Rect bounds_of(Item drawable) {
  Rect rect{0, 0, gimp_drawable_get_width(drawable), gimp_drawable_get_height(drawable)};
  gimp_drawable_get_offsets(drawable, &rect.x, &rect.y);
  return rect;
}

bool is_generated(Item layer) {
#if GIMP_CHECK_VERSION(3, 2, 0)
  GimpItem* item = layer;
  return GIMP_IS_RASTERIZABLE(item) &&
         gimp_rasterizable_is_rasterized(GIMP_RASTERIZABLE(item)) == FALSE;
#else
  return gimp_item_is_text_layer(layer) != FALSE;
#endif
}

bool has_live_filters(Item layer) {
  const Owned<GimpDrawableFilter*> filters(gimp_drawable_get_filters(layer));
  for (GimpDrawableFilter** filter = filters.get(); filter != nullptr && *filter != nullptr;
       ++filter) {
    if (gimp_drawable_filter_get_visible(*filter) != FALSE) return true;
  }
  return false;
}

// Merging the layer's own filters would lose the shadow of one without alpha.
Item as_pixels(Item layer, Document image) {
  const Item wrapper = gimp_group_layer_new(image, nullptr);
  gimp_image_insert_layer(image, wrapper, nullptr, 0);
  gimp_image_reorder_item(image, layer, wrapper, 0);
  return gimp_group_layer_merge(wrapper);
}

void require_live_filter(Item layer, const Effect& effect) {
  gimp_drawable_filter_delete(new_filter(layer, effect));
}

void append_live_filter(Item layer, const Settings& settings, GimpLayerMode mode) {
  GimpDrawableFilter* filter = new_filter(layer, settings.effect());
  write_properties(settings, G_OBJECT(gimp_drawable_filter_get_config(filter)));
  // Normal would lay the layer over itself, and so thicken its soft edges.
  gimp_drawable_filter_set_blend_mode(
      filter, mode == GIMP_LAYER_MODE_NORMAL ? GIMP_LAYER_MODE_REPLACE : mode);
  gimp_drawable_append_filter(layer, filter);
}

std::string thumbnail_bytes(Document image, Item drawable) {
  gint width = kThumbnailSide;
  gint height = kThumbnailSide;
  gint depth = 0;
  const std::unique_ptr<GBytes, void (*)(GBytes*)> bytes(
      drawable.exists()
          ? gimp_drawable_get_thumbnail_data(drawable, width, height, &width, &height, &depth)
          : gimp_image_get_thumbnail_data(image, &width, &height, &depth),
      g_bytes_unref);
  if (!bytes) return "";
  return {static_cast<const char*>(g_bytes_get_data(bytes.get(), nullptr)),
          g_bytes_get_size(bytes.get())};
}

int thread_setting() { return gimp_get_num_processors(); }

std::string last_error() { return gimp_pdb_get_last_error(gimp_get_pdb()); }

Document load_file(const std::string& path) {
  const Ref<GFile> file(g_file_new_for_path(path.c_str()));
  Document image = gimp_file_load(GIMP_RUN_NONINTERACTIVE, file.get());
  // Only File > Open turns a picture as its EXIF data says by itself.
  if (exists(image)) gimp_image_policy_rotate(image, FALSE);
  return image;
}

// gimp_file_save leaves out the profile and metadata, whatever the user's preferences are.
bool save_file(Document image, const std::string& path, const std::string& extension) {
  const std::map<std::string, const char*> exporters{
      {"avif", "heif-av1"}, {"heic", "heif"}, {"heif", "heif"}, {"jpeg", "jpeg"}, {"jpg", "jpeg"},
      {"png", "png"},       {"tif", "tiff"},  {"tiff", "tiff"}, {"webp", "webp"}};
  const Ref<GFile> file(g_file_new_for_path(path.c_str()));
  const auto exporter = exporters.find(extension);
  GimpProcedure* procedure =
      exporter == exporters.end()
          ? nullptr
          : gimp_pdb_lookup_procedure(gimp_get_pdb(),
                                      printed("file-%s-export", exporter->second).c_str());
  if (procedure == nullptr)
    return gimp_file_save(GIMP_RUN_NONINTERACTIVE, image, file.get(), nullptr) != FALSE;

  const Ref<GimpProcedureConfig> config(gimp_procedure_create_config(procedure));
  g_object_set(config.get(), "run-mode", GIMP_RUN_NONINTERACTIVE, "image", image, "file",
               file.get(), nullptr);
  const Ref<GimpColorProfile> profile(gimp_image_get_color_profile(image));
  for (const auto& [option, wanted] :
       {std::pair{"include-color-profile", gboolean{profile != nullptr}},
        std::pair{"include-exif", gimp_export_exif()}, std::pair{"include-xmp", gimp_export_xmp()},
        std::pair{"include-iptc", gimp_export_iptc()}}) {
    if (gimp_procedure_find_argument(procedure, option) != nullptr)
      g_object_set(config.get(), option, wanted, nullptr);
  }
  GimpValueArray* results = gimp_procedure_run_config(procedure, config.get());
  const bool saved = GIMP_VALUES_GET_ENUM(results, 0) == GIMP_PDB_SUCCESS;
  gimp_value_array_unref(results);
  return saved;
}

}  // namespace veneer::api
