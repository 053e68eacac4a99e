#include "gimp/picture.h"

#include "shared/text.h"

namespace veneer {
namespace {

BufferSource read_drawable(Item drawable, Reading reading) {
  const Ref<GeglBuffer> buffer(gimp_drawable_get_buffer(drawable));
  if (!buffer) throw UserError(api::last_error());
  const Rect bounds = api::bounds_of(drawable);
  return {Codec(gegl_buffer_get_format(buffer.get()), reading), bounds,
          fetch_from(buffer.get(), bounds.x, bounds.y)};
}

// A picture that lives as long as the layer made for it.
Picture open_loose(Item layer, Reading reading) {
  struct Snapshot {
    Snapshot(Item layer, Reading reading) : layer(layer), source(read_drawable(layer, reading)) {}
    LooseLayer layer;
    BufferSource source;
  };
  const auto snapshot = std::make_shared<Snapshot>(layer, reading);
  return {snapshot, &snapshot->source};
}

}  // namespace

LooseLayer::LooseLayer(Item layer) : layer_(layer) {
  if (!layer.exists()) throw UserError(api::last_error());
}

Picture open_pixels(Item drawable) {
  const Reading reading =
      gimp_item_is_layer(drawable) != FALSE ? Reading::kColor : Reading::kAsStored;
  return std::make_shared<BufferSource>(read_drawable(drawable, reading));
}

// GIMP shows plug-ins a layer's filters at work only by merging them, so that is done in a copy.
Picture open_as_seen(Item drawable, Document image) {
  if (gimp_item_is_layer(drawable) == FALSE || !api::has_live_filters(drawable))
    return open_pixels(drawable);
  const ScratchImage copy(gimp_image_duplicate(image));
  gimp_image_undo_disable(copy.get());
  Item twin;
  for (const int position : path_to(drawable, image)) {
    twin = (twin.exists() ? api::children_of(twin) : api::layers_of(copy.get())).at(position);
    gimp_item_set_lock_content(twin, FALSE);
  }
  gimp_selection_none(copy.get());
  if (Item(gimp_layer_get_mask(twin)).exists()) gimp_layer_remove_mask(twin, GIMP_MASK_DISCARD);
  twin = api::merge_live_filters(twin);
  const Item layer = gimp_layer_new_from_drawable(twin, image);
  const Rect bounds = api::bounds_of(twin);
  gimp_layer_set_offsets(layer, bounds.x, bounds.y);
  return open_loose(layer, Reading::kColor);
}

Picture open_visible(Document image, Reading reading) {
  return open_loose(gimp_layer_new_from_visible(image, image, "visible"), reading);
}

Picture open_selection(Document image) {
  return gimp_selection_is_empty(image) != FALSE ? nullptr
                                                 : open_pixels(gimp_image_get_selection(image));
}

std::vector<int> path_to(Item layer, Document image) {
  std::vector<int> path;
  while (layer.exists()) {
    const int position = gimp_image_get_item_position(image, layer);
    const Item parent = gimp_item_get_parent(layer);
    const std::vector<Item> stack =
        parent.exists() ? api::children_of(parent) : api::layers_of(image);
    if (position < 0 || position >= static_cast<int>(stack.size()) || !stack[position].is(layer))
      return {};
    path.insert(path.begin(), position);
    layer = parent;
  }
  return path;
}

}  // namespace veneer
