// A group in which a filter makes a layer larger changes its size while it is being duplicated.
// That spoils its mask, and in GIMP 3.2 also cuts the input of its own filters.
#include "gimp/duplicate.h"

#include <algorithm>

#include "gimp/plan.h"
#include "messages/text.h"

namespace veneer {
namespace {

// Visits each layer within a group, and its twin; a group comes after its parts.
template <class Visit>
void for_each_part(Item group, Item twin, const Visit& visit) {
  const std::vector<Item> parts = parts_of(group);
  const std::vector<Item> twins = parts_of(twin);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for_each_part(parts[i], twins.at(i), visit);
    visit(parts[i], twins[i]);
  }
}

// A locked position stays, since it keeps a layer's filters within the layer.
void unlock(const std::vector<Item>& layers) {
  for (const Item layer : layers) {
    gimp_item_set_lock_content(layer, FALSE);
    unlock(parts_of(layer));
  }
}

Document plain_duplicate(Document image) {
  const Document copy = gimp_image_duplicate(image);
  gimp_image_undo_disable(copy);
  gimp_selection_none(copy);
  unlock(api::layers_of(copy));
  return copy;
}

Item twin_of(Item layer, Document image, Document duplicate) {
  Item twin;
  for (const int position : path_to(layer, image))
    twin = (twin.exists() ? api::children_of(twin) : api::layers_of(duplicate)).at(position);
  return twin;
}

bool is_gimp_3_0() { return gimp_minor_version == 0; }

bool has_filtered_group(Item layer) {
  const std::vector<Item> parts = parts_of(layer);
  return !parts.empty() && (api::has_live_filters(layer) ||
                            std::any_of(parts.begin(), parts.end(), has_filtered_group));
}

// With the filters in it hidden, a group keeps its size. But in GIMP 3.0 showing them again cuts
// the group's own.
bool must_hide_filters(Item layer) { return !is_gimp_3_0() && has_filtered_group(layer); }

// The image to make the copy from, or none if the user's will do. A duplicate's filters are cut to
// the selection of the image that it was made from.
Document draft_for(Item layer, Document image, bool hides_filters) {
  if (!hides_filters && gimp_selection_is_empty(image) != FALSE) return {};
  const Document draft = plain_duplicate(image);
  if (hides_filters) {
    for_each_part(layer, twin_of(layer, image, draft),
                  [](Item, Item twin) { api::show_filters_as(Item(), twin); });
  }
  return draft;
}

Size mask_size_of(Item layer) {
  const Item mask = gimp_layer_get_mask(layer);
  return mask.exists() ? api::bounds_of(mask).size() : Size{};
}

void mend_mask(Item layer, Item twin) {
  if (mask_size_of(twin) == mask_size_of(layer)) return;
  if (Item(gimp_layer_get_mask(twin)).exists()) gimp_layer_remove_mask(twin, GIMP_MASK_DISCARD);
  copy_mask(layer, twin);
}

// GIMP 3.0 drops the mask. Putting it back resizes the groups around it, which there cuts their
// filters.
void require_mendable(Item part, Item twin, Item group) {
  if (mask_size_of(twin) == mask_size_of(part)) return;
  for (Item around = part; !around.is(group);) {
    around = gimp_item_get_parent(around);
    if (!api::has_live_filters(around)) continue;
    throw UserError(
        formatted(_("GIMP cannot copy the mask of \"%s\" together with the filters in and around "
                    "that group. Merge the group, or choose everything visible as source."),
                  name_of(part).c_str()));
  }
}

}  // namespace

Duplicate::Duplicate(Item layer, Document image)
    : Duplicate(layer, image, must_hide_filters(layer)) {}

Duplicate::Duplicate(Item layer, Document image, bool hides_filters)
    : draft_(draft_for(layer, image, hides_filters)),
      copy_(plain_duplicate(exists(draft_.get()) ? draft_.get() : image)),
      twin_(twin_of(layer, image, copy_.get())) {
  for_each_part(layer, twin_, [&](Item part, Item twin) {
    if (is_gimp_3_0()) require_mendable(part, twin, layer);
    mend_mask(part, twin);
    if (hides_filters) api::show_filters_as(part, twin);
  });
}

}  // namespace veneer
