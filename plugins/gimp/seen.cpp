// GIMP shows plug-ins a filter at work only by merging it, and gives them wrong tiles of any buffer
// that a filter has made larger than its layer. So such a layer is merged and shown alone in a
// copy.
#include "gimp/seen.h"

#include <algorithm>

#include "gimp/plan.h"
#include "image/rows.h"
#include "shared/text.h"

namespace veneer {
namespace {

bool is_group(Item layer) { return gimp_item_is_group(layer) != FALSE; }

// Takes a layer of a scratch image out of its group, and makes it as plain as can be.
void set_free(Item layer, Document image) {
  gimp_image_reorder_item(image, layer, Item(), 0);
  if (Item(gimp_layer_get_mask(layer)).exists()) gimp_layer_remove_mask(layer, GIMP_MASK_DISCARD);
  gimp_item_set_visible(layer, TRUE);
  gimp_layer_set_opacity(layer, 100);
  gimp_layer_set_mode(layer, GIMP_LAYER_MODE_NORMAL);
  gimp_layer_set_composite_mode(layer, GIMP_LAYER_COMPOSITE_AUTO);
}

void unlock(const std::vector<Item>& layers) {
  for (const Item layer : layers) {
    gimp_item_set_lock_content(layer, FALSE);
    gimp_item_set_lock_position(layer, FALSE);
    if (is_group(layer)) unlock(api::children_of(layer));
  }
}

Size mask_size_of(Item layer) {
  const Item mask = gimp_layer_get_mask(layer);
  return mask.exists() ? api::bounds_of(mask).size() : Size{};
}

// Where a filter in a group makes a layer larger, a duplicate spoils the group's mask: GIMP 3.2
// cuts it to the group's size, and 3.0 drops it. Putting it back resizes the groups around it,
// which makes 3.0 clip their own filters.
void mend_masks(Item group, Item twin, bool is_under_filter = false) {
  if (!is_group(group)) return;
  is_under_filter = is_under_filter || api::has_live_filters(group);
  const std::vector<Item> children = api::children_of(group);
  const std::vector<Item> twins = api::children_of(twin);
  for (std::size_t i = 0; i < children.size(); ++i) {
    mend_masks(children[i], twins.at(i), is_under_filter);
    if (mask_size_of(twins[i]) == mask_size_of(children[i])) continue;
    if (Item(gimp_layer_get_mask(twins[i])).exists()) {
      gimp_layer_remove_mask(twins[i], GIMP_MASK_DISCARD);
    } else if (is_under_filter) {
      throw UserError(
          printed(_("GIMP cannot copy the mask of \"%s\" together with the filters in and around "
                    "that group. Merge the group, or choose everything visible as source."),
                  name_of(children[i]).c_str()));
    }
    copy_mask(children[i], twins[i]);
  }
}

int opaque_count(const Source& source, Rect line) {
  Pixels pixels;
  source.read(line, pixels);
  const auto count = static_cast<int>(line.size().area());
  FloatPlane rows({count, kRowsPerPixelRow});
  unpack_row(pixels.data(), pixels.format(), count, rows);
  return static_cast<int>(std::count(rows[kOpacityRow], rows[kOpacityRow] + count, 1.0F));
}

// Where a layer lies whose filters have been merged, which spoils it. GIMP 3.0 gives it its new
// size but not its new corner; filled, it comes up short by as much as that has moved.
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
  for (const Item child : is_group(layer) ? api::children_of(layer) : std::vector<Item>()) {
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
  const std::vector<Item> children =
      is_group(layer) ? api::children_of(layer) : std::vector<Item>();
  return std::any_of(children.begin(), children.end(), is_filtered);
}

Seen open_as_seen(Item drawable, Document image) {
  if (!is_filtered(drawable)) return {open_pixels(drawable)};
  const ScratchImage scratch(gimp_image_duplicate(image));
  const Document copy = scratch.get();
  gimp_image_undo_disable(copy);
  gimp_selection_none(copy);
  unlock(api::layers_of(copy));
  Item twin;
  for (const int position : path_to(drawable, image))
    twin = (twin.exists() ? api::children_of(twin) : api::layers_of(copy)).at(position);
  set_free(twin, copy);
  mend_masks(drawable, twin);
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
