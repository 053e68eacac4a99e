// GIMP shows plug-ins a filter at work only by merging it, and gives them wrong tiles of any buffer
// that a filter has made larger than its layer. So such a layer is merged and shown alone in a
// copy.
#include "gimp/seen.h"

#include <algorithm>

#include "gimp/duplicate.h"
#include "image/rows.h"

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

}  // namespace

bool is_filtered(Item layer) {
  if (gimp_item_is_layer(layer) == FALSE) return false;
  if (api::has_live_filters(layer)) return true;
  const std::vector<Item> children = parts_of(layer);
  return std::any_of(children.begin(), children.end(), is_filtered);
}

Seen open_as_seen(Item drawable, Document image) {
  if (!is_filtered(drawable)) return {open_pixels(drawable)};
  const Duplicate duplicate(drawable, image);
  const Document copy = duplicate.image();
  const Item twin = duplicate.twin();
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

}  // namespace veneer
