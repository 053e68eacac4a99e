#include "gimp/api.h"

#include <algorithm>

#include "buffers/start_gegl.h"
#include "messages/text.h"
#include "settings/properties.h"
#include "system/handles.h"

namespace veneer::api {
namespace {

template <class T>
std::vector<Item> take_items(T** array) {
  const Owned<T*> owned(array);
  std::vector<Item> items;
  for (; array != nullptr && *array != nullptr; ++array) items.emplace_back(*array);
  return items;
}

std::vector<GimpDrawableFilter*> filters_of(Item layer) {
  const Owned<GimpDrawableFilter*> array(gimp_drawable_get_filters(layer));
  std::vector<GimpDrawableFilter*> filters;
  for (auto* filter = array.get(); filter != nullptr && *filter != nullptr; ++filter)
    filters.push_back(*filter);
  return filters;
}

std::string why_the_module_is_missing() {
  if (!inherited_gegl_path().empty()) {
    return formatted(
        _("Live filters need Veneer's GEGL module, and with GEGL_PATH set GIMP looks "
          "for it only in \"%s\". Copy the module there or add its folder to GEGL_PATH, "
          "or choose another output."),
        take_string(g_filename_display_name(inherited_gegl_path().c_str())).c_str());
  }
  const Ref<GFile> program(g_file_new_for_path(gimp_get_progname()));
  const Ref<GFile> unpacked(g_file_resolve_relative_path(program.get(), "../gegl"));
  if (g_file_query_exists(unpacked.get(), nullptr) != FALSE) {
    const Ref<GFile> wanted(
        g_file_new_build_filename(g_get_user_data_dir(), "gegl-0.4", "plug-ins", nullptr));
    return formatted(_("Live filters need Veneer's GEGL module. Copy what is in \"%s\" into \"%s\" "
                       "and restart GIMP, or choose another output."),
                     take_string(g_file_get_parse_name(unpacked.get())).c_str(),
                     take_string(g_file_get_parse_name(wanted.get())).c_str());
  }
  return _(
      "Live filters need Veneer's GEGL module, which is not installed. Install Veneer again and "
      "restart GIMP, or choose another output.");
}

GimpDrawableFilter* new_filter(Item layer, const Effect& effect) {
  GimpDrawableFilter* filter =
      gimp_drawable_filter_new(layer, operation_name(effect).c_str(), _(effect.title));
  if (filter == nullptr) throw UserError(why_the_module_is_missing());
  return filter;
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
  const auto filters = filters_of(layer);
  return std::any_of(filters.begin(), filters.end(), gimp_drawable_filter_get_visible);
}

void show_filters_as(Item original, Item copy) {
  const auto models = original.exists() ? filters_of(original) : std::vector<GimpDrawableFilter*>();
  // From the bottom, since a duplicate leaves out a filter that a tool is trying out on top.
  const auto filters = filters_of(copy);
  auto model = models.rbegin();
  for (auto filter = filters.rbegin(); filter != filters.rend(); ++filter) {
    gimp_drawable_filter_set_visible(
        *filter, model != models.rend() ? gimp_drawable_filter_get_visible(*model++) : FALSE);
  }
  // Otherwise the groups around it keep tiles from before.
  if (!filters.empty()) gimp_drawable_update(copy, 0, 0, -1, -1);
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
  GObject* config = G_OBJECT(gimp_drawable_filter_get_config(filter));
  write_properties(settings, config);
  g_object_set(config, kLayerPrecision, TRUE, nullptr);
  if (g_object_class_find_property(G_OBJECT_GET_CLASS(config), kResolutionProperty) != nullptr)
    g_object_set(config, kResolutionProperty, settings.resolution(), nullptr);
  // Normal would lay the layer over itself, and so thicken its soft edges.
  gimp_drawable_filter_set_blend_mode(
      filter, mode == GIMP_LAYER_MODE_NORMAL ? GIMP_LAYER_MODE_REPLACE : mode);
  gimp_drawable_append_filter(layer, filter);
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

Unit unit_of(Document image) {
  GimpUnit* unit = gimp_image_get_unit(image);
  return {gimp_unit_get_factor(unit), gimp_unit_get_abbreviation(unit)};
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

int thread_setting() { return gimp_get_num_processors(); }

std::string last_error() { return gimp_pdb_get_last_error(gimp_get_pdb()); }

}  // namespace veneer::api
