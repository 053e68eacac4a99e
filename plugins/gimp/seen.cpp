// GIMP shows plug-ins a filter at work only by merging it, and gives them wrong tiles of any buffer
// that a filter has made larger than its layer. So such a layer is merged and shown alone in a
// copy.
#include "gimp/seen.h"

#include <algorithm>

#include "gimp/duplicate.h"
#include "gimp/selection.h"
#include "image/rows.h"
#include "image/strips.h"

namespace veneer {
namespace {

// Takes a layer of a scratch image out of its group, and makes it as plain as can be.
void set_free(Item layer, Document image) {
  gimp_image_reorder_item(image, layer, Item(), 0);
  if (Item(gimp_layer_get_mask(layer)).exists()) gimp_layer_remove_mask(layer, GIMP_MASK_DISCARD);
  gimp_item_set_visible(layer, TRUE);
  gimp_layer_set_opacity(layer, 100);
  gimp_layer_set_mode(layer, GIMP_LAYER_MODE_NORMAL);
  gimp_layer_set_composite_mode(layer, GIMP_LAYER_COMPOSITE_AUTO);
}

int opaque_count(const Source& source, Rect line) {
  Pixels pixels;
  source.read(line, pixels);
  const auto count = static_cast<int>(line.size().area());
  FloatPlane rows({count, kRowsPerPixelRow});
  unpack_row(pixels.data(), pixels.format(), count, rows);
  return static_cast<int>(std::count(rows[kOpacityRow], rows[kOpacityRow] + count, 1.0F));
}

// The bounds of a layer whose filters have been merged. Finding them destroys its pixels. GIMP 3.0
// gives it its new size but not its new corner; filled, it comes up short by as much as that has
// moved.
Rect place_after_merging(Item layer) {
  const Rect told = api::bounds_of(layer);
  gimp_drawable_fill(layer, GIMP_FILL_WHITE);
  const Picture filled = open_pixels(layer);
  return told.moved(opaque_count(*filled, {told.x, told.y, told.width, 1}) - told.width,
                    opaque_count(*filled, {told.x, told.y, 1, told.height}) - told.height);
}

Item copy_to_top(Item layer, Document image) {
  const Item copy = gimp_layer_copy(layer);
  gimp_image_insert_layer(image, copy, Item(), 0);
  return copy;
}

// Whether a filter of a layer within this one makes that layer larger.
bool spills_within(Item layer, Document image) {
  for (const Item child : parts_of(layer)) {
    if (gimp_item_get_visible(child) == FALSE || !is_filtered(child)) continue;
    const Item merged = api::as_pixels(copy_to_top(child, image), image);
    const bool has_grown = api::bounds_of(merged).size() != api::bounds_of(child).size();
    gimp_image_remove_layer(image, merged);
    if (has_grown || spills_within(child, image)) return true;
  }
  return false;
}

void make_white(Item layer, Document image) {
  if (gimp_item_is_group(layer) != FALSE) {
    const Rect bounds = api::bounds_of(layer);
    const Item sheet = gimp_layer_new(image, "", bounds.width, bounds.height,
                                      gimp_drawable_type(layer), 100, GIMP_LAYER_MODE_NORMAL);
    gimp_layer_set_offsets(sheet, bounds.x, bounds.y);
    gimp_image_insert_layer(image, sheet, layer, 0);
    layer = sheet;
  }
  gimp_layer_add_alpha(layer);
  gimp_drawable_fill(layer, GIMP_FILL_WHITE);
}

// How clear each pixel is, as gray.
Pixels clearness_of(const Source& source) {
  const Rect rect = source.bounds();
  Pixels levels({source.format().sample, 1, false}, rect);
  FloatPlane rows({rect.width, kRowsPerPixelRow});
  for_each_strip(source, rect, [&](const Pixels& strip) {
    for (int y = strip.rect().y; y < strip.rect().bottom(); ++y) {
      unpack_row(strip.at(rect.x, y), strip.format(), rect.width, rows);
      std::transform(rows[kOpacityRow], rows[kOpacityRow] + rect.width, rows[0],
                     [](float opacity) { return 255 * (1 - opacity); });
      pack_row(rows, levels.format(), rect.width, levels.at(rect.x, y));
    }
  });
  return levels;
}

// Calls visit(other, is_below) for the layers beside this one, and beside each group around it.
template <class Visit>
void for_each_neighbour(Item layer, Document image, const Visit& visit) {
  for (; layer.exists(); layer = gimp_item_get_parent(layer)) {
    const Item parent = gimp_item_get_parent(layer);
    bool is_below = false;
    for (const Item other : parent.exists() ? api::children_of(parent) : api::layers_of(image)) {
      if (!other.is(layer)) visit(other, is_below);
      is_below |= other.is(layer);
    }
  }
}

}  // namespace

bool is_filtered(Item layer) {
  if (gimp_item_is_layer(layer) == FALSE) return false;
  if (api::has_live_filters(layer)) return true;
  const std::vector<Item> children = parts_of(layer);
  return std::any_of(children.begin(), children.end(), is_filtered);
}

Seen open_as_seen(Item drawable, Document image, const api::StoredFilter* under) {
  const bool is_bare =
      under != nullptr && under->below == 0 && gimp_item_is_group(drawable) == FALSE;
  if (is_bare || !is_filtered(drawable)) return {open_pixels(drawable)};
  const Duplicate duplicate(drawable, image);
  const Document copy = duplicate.image();
  const Item twin = duplicate.twin();
  if (under != nullptr) api::hide_filters_from(twin, *under);
  set_free(twin, copy);
  for (const Item other : api::layers_of(copy))
    gimp_item_set_visible(other, static_cast<gboolean>(other.is(twin)));
  for (const Item channel : api::channels_of(copy)) gimp_item_set_visible(channel, FALSE);

  const bool has_spilling_parts = spills_within(twin, copy);
  const Item merged = api::as_pixels(twin, copy);
  const Item probe = copy_to_top(merged, copy);
  const Rect bounds = place_after_merging(probe);
  gimp_image_remove_layer(copy, probe);
  gimp_image_resize(copy, bounds.width, bounds.height, -bounds.x, -bounds.y);
  const Item layer = gimp_layer_new_from_visible(copy, image, "seen");
  gimp_layer_set_offsets(layer, bounds.x, bounds.y);
  return {open_loose(layer, Reading::kColor),
          has_spilling_parts || bounds != api::bounds_of(drawable)};
}

// On a white copy of the layer, the filter erases what is selected.
Picture open_filters_selection(Item layer, Document image, const api::StoredFilter& filter) {
  if (!filter.has_selection) return nullptr;
  const Duplicate duplicate(layer, image);
  set_free(duplicate.twin(), duplicate.image());
  api::erase_with_filter(duplicate.twin(), filter);
  make_white(duplicate.twin(), duplicate.image());
  return as_selection(
      clearness_of(*open_pixels(api::as_pixels(duplicate.twin(), duplicate.image()))));
}

Picture open_below(Item layer, Document image) {
  const Duplicate duplicate(layer, image);
  gimp_item_set_visible(duplicate.twin(), FALSE);
  for_each_neighbour(duplicate.twin(), duplicate.image(), [](Item other, bool is_below) {
    if (!is_below) gimp_item_set_visible(other, FALSE);
  });
  return open_loose(gimp_layer_new_from_visible(duplicate.image(), image, "below"),
                    Reading::kColor);
}

bool has_visible_below(Item layer, Document image) {
  bool is_found = false;
  for_each_neighbour(layer, image, [&](Item other, bool is_below) {
    is_found |= is_below && gimp_item_get_visible(other) != FALSE;
  });
  return is_found;
}

}  // namespace veneer
