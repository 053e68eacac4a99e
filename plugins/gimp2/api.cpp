#include "gimp/api.h"

#include "messages/text.h"
#include "system/handles.h"

namespace veneer::api {
namespace {

std::vector<Item> list_items(gint* (*list)(gint32, gint*), gint32 owner) {
  gint count = 0;
  const Owned<gint> ids(list(owner, &count));
  return {ids.get(), ids.get() + count};
}

}  // namespace

Rect canvas_of(Document image) { return {0, 0, gimp_image_width(image), gimp_image_height(image)}; }

bool is_indexed(Document image) { return gimp_image_base_type(image) == GIMP_INDEXED; }

std::string uri_of(Document image) { return take_string(gimp_image_get_uri(image)); }

std::vector<Item> layers_of(Document image) { return list_items(gimp_image_get_layers, image); }

std::vector<Item> children_of(Item group) { return list_items(gimp_item_get_children, group); }

std::vector<Item> channels_of(Document image) { return list_items(gimp_image_get_channels, image); }

Rect bounds_of(Item drawable) {
  Rect rect{0, 0, gimp_drawable_width(drawable), gimp_drawable_height(drawable)};
  gimp_drawable_offsets(drawable, &rect.x, &rect.y);
  return rect;
}

bool is_generated(Item layer) { return gimp_item_is_text_layer(layer) != FALSE; }

bool has_live_filters(Item) { return false; }

void show_filters_as(Item, Item) {}

Item as_pixels(Item layer, Document image) {
  return gimp_item_is_group(layer) != FALSE ? Item(gimp_image_merge_layer_group(image, layer))
                                            : layer;
}

void require_live_filter(Item, const Effect&) {
  throw UserError(
      _("Live filters need GIMP 3. Put the result on a new layer (output new-layer) instead."));
}

void append_live_filter(Item layer, const Settings& settings) {
  require_live_filter(layer, settings.effect());
}

std::optional<StoredFilter> find_live_filter(Item, const Effect&) { return std::nullopt; }

void replace_live_filter(Item, const StoredFilter&, const Settings&) {}

void change_live_filter(Item, const StoredFilter&, const Settings&) {}

void hide_filters_from(Item, const StoredFilter&) {}

void erase_with_filter(Item, const StoredFilter&) {}

Item new_group(Document image, const std::string& name) {
  const Item group = gimp_layer_group_new(image);
  gimp_item_set_name(group, name.c_str());
  return group;
}

std::string data_of(const GimpParasite& parasite) {
  return {static_cast<const char*>(gimp_parasite_data(&parasite)),
          static_cast<std::size_t>(gimp_parasite_data_size(&parasite))};
}

Thumbnail thumbnail(Document image, Item drawable, int side) {
  gint width = side;
  gint height = side;
  gint depth = 0;
  const Owned<guchar> bytes(
      drawable.exists() ? gimp_drawable_get_thumbnail_data(drawable, &width, &height, &depth)
                        : gimp_image_get_thumbnail_data(image, &width, &height, &depth));
  if (!bytes) return {};
  const Size size{width, height};
  return {size, depth, {bytes.get(), bytes.get() + size.area() * depth}};
}

std::vector<Item> paths_of(Document image) { return list_items(gimp_image_get_vectors, image); }

std::vector<Stroke> strokes_of(Item path) {
  gint count = 0;
  const Owned<gint> ids(gimp_vectors_get_strokes(path, &count));
  std::vector<Stroke> strokes;
  for (const gint id : std::span(ids.get(), count)) {
    gint length = 0;
    gboolean is_closed = FALSE;
    const Owned<gdouble> coordinates(
        gimp_vectors_stroke_interpolate(path, id, 1, &length, &is_closed));
    strokes.push_back(
        as_stroke({coordinates.get(), static_cast<std::size_t>(length)}, is_closed != FALSE));
  }
  return strokes;
}

Item import_path(Document image, const std::string& svg) {
  gint count = 0;
  gint32* made = nullptr;
  gimp_vectors_import_from_string(image, svg.c_str(), -1, TRUE, FALSE, &count, &made);
  const Owned<gint32> paths(made);
  return count > 0 ? Item(*paths) : Item();
}

std::vector<std::string> palette_names() {
  gint count = 0;
  gchar** list = gimp_palettes_get_list("", &count);
  std::vector<std::string> names(list, list + count);
  g_strfreev(list);
  return names;
}

std::vector<Color> palette_colors(const std::string& name) {
  gint count = 0;
  GimpRGB* list = gimp_palette_get_colors(name.c_str(), &count);
  std::vector<Color> colors;
  for (const GimpRGB& color : std::span(list, count)) {
    std::array<guchar, 3> levels{};
    gimp_rgb_get_uchar(&color, &levels[0], &levels[1], &levels[2]);
    colors.push_back(Color::of(levels[0], levels[1], levels[2]));
  }
  g_free(list);
  return colors;
}

int thread_setting() {
  return static_cast<int>(
      g_ascii_strtoll(take_string(gimp_gimprc_query("num-processors")).c_str(), nullptr, 10));
}

std::string last_error() { return gimp_get_pdb_error(); }

}  // namespace veneer::api
