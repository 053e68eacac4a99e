#include "gimp/api.h"

#include "buffers/colors.h"
#include "messages/text.h"
#include "system/handles.h"
#include "system/loaded_function.h"

namespace veneer::api {
namespace {

template <class T>
std::vector<Item> take_items(T** array) {
  const Owned<T*> owned(array);
  std::vector<Item> items;
  for (; array != nullptr && *array != nullptr; ++array) items.emplace_back(*array);
  return items;
}

}  // namespace

Rect canvas_of(Document image) {
  return {0, 0, gimp_image_get_width(image), gimp_image_get_height(image)};
}

bool is_indexed(Document image) { return gimp_image_get_base_type(image) == GIMP_INDEXED; }

std::string uri_of(Document image) {
  const Ref<GFile> file(gimp_image_get_file(image));
  return file ? take_string(g_file_get_uri(file.get())) : "";
}

std::vector<Item> layers_of(Document image) { return take_items(gimp_image_get_layers(image)); }

std::vector<Item> children_of(Item group) { return take_items(gimp_item_get_children(group)); }

std::vector<Item> channels_of(Document image) { return take_items(gimp_image_get_channels(image)); }

Rect bounds_of(Item drawable) {
  Rect rect{0, 0, gimp_drawable_get_width(drawable), gimp_drawable_get_height(drawable)};
  gimp_drawable_get_offsets(drawable, &rect.x, &rect.y);
  return rect;
}

// GIMP 3.2 adds vector and link layers. The downloads are built with 3.0, so its call is sought in
// the library that is running.
bool is_generated(Item layer) {
  static const auto is_rasterized =
      loaded_function<gboolean(GimpItem*)>("gimp_rasterizable_is_rasterized");
  if (is_rasterized == nullptr) return gimp_item_is_text_layer(layer) != FALSE;
  static const GType rasterizable = loaded_function<GType()>("gimp_rasterizable_get_type")();
  GimpItem* item = layer;
  return G_TYPE_CHECK_INSTANCE_TYPE(item, rasterizable) && is_rasterized(item) == FALSE;
}

// Merging the layer's own filters would lose the shadow of one without alpha.
Item as_pixels(Item layer, Document image) {
  const Item wrapper = gimp_group_layer_new(image, nullptr);
  gimp_image_insert_layer(image, wrapper, nullptr, 0);
  gimp_image_reorder_item(image, layer, wrapper, 0);
  return gimp_group_layer_merge(wrapper);
}

Item new_group(Document image, const std::string& name) {
  return gimp_group_layer_new(image, name.c_str());
}

std::string data_of(const GimpParasite& parasite) {
  guint32 size = 0;
  const void* data = gimp_parasite_get_data(&parasite, &size);
  return {static_cast<const char*>(data), size};
}

Thumbnail thumbnail(Document image, Item drawable, int side) {
  gint width = side;
  gint height = side;
  gint depth = 0;
  const std::unique_ptr<GBytes, void (*)(GBytes*)> bytes(
      drawable.exists()
          ? gimp_drawable_get_thumbnail_data(drawable, width, height, &width, &height, &depth)
          : gimp_image_get_thumbnail_data(image, &width, &height, &depth),
      g_bytes_unref);
  if (!bytes) return {};
  gsize count = 0;
  const auto* data = static_cast<const char*>(g_bytes_get_data(bytes.get(), &count));
  return {{width, height}, depth, {data, count}};
}

std::vector<Item> paths_of(Document image) { return take_items(gimp_image_get_paths(image)); }

std::vector<Stroke> strokes_of(Item path) {
  gsize count = 0;
  const Owned<gint> ids(gimp_path_get_strokes(path, &count));
  std::vector<Stroke> strokes;
  for (const gint id : std::span(ids.get(), count)) {
    gsize length = 0;
    gboolean is_closed = FALSE;
    const Owned<gdouble> coordinates(
        gimp_path_stroke_interpolate(path, id, 1, &length, &is_closed));
    strokes.push_back(as_stroke({coordinates.get(), length}, is_closed != FALSE));
  }
  return strokes;
}

Item import_path(Document image, const std::string& svg) {
  GimpPath** made = nullptr;
  gimp_image_import_paths_from_string(image, svg.c_str(), -1, TRUE, FALSE, &made);
  const std::vector<Item> paths = take_items(made);
  return paths.empty() ? Item() : paths[0];
}

std::vector<std::string> palette_names() {
  GimpPalette** list = gimp_palettes_get_list("");
  std::vector<std::string> names;
  for (GimpPalette** own = list; own != nullptr && *own != nullptr; ++own)
    names.push_back(take_string(gimp_resource_get_name(GIMP_RESOURCE(*own))));
  g_free(static_cast<gpointer>(list));
  return names;
}

std::vector<Color> palette_colors(const std::string& name) {
  GimpPalette* palette = gimp_palette_get_by_name(name.c_str());
  GeglColor** list = palette != nullptr ? gimp_palette_get_colors(palette) : nullptr;
  std::vector<Color> colors;
  for (GeglColor** own = list; own != nullptr && *own != nullptr; ++own)
    colors.push_back(from_gegl(*own));
  if (list != nullptr) gimp_color_array_free(list);
  return colors;
}

int thread_setting() { return gimp_get_num_processors(); }

std::string last_error() { return gimp_pdb_get_last_error(gimp_get_pdb()); }

}  // namespace veneer::api
