#include "gimp/picture.h"

#include "messages/text.h"

namespace veneer {
namespace {

BufferSource read_drawable(Item drawable, Reading reading) {
  const Ref<GeglBuffer> buffer(gimp_drawable_get_buffer(drawable));
  if (!buffer) throw UserError(api::last_error());
  const Rect bounds = api::bounds_of(drawable);
  return {codec_for(drawable, gegl_buffer_get_format(buffer.get()), reading), bounds,
          fetch_from(buffer.get(), bounds.x, bounds.y)};
}

// A group's mask need not have the group's size, so there it gets that of the model.
Item black_mask_for(Item layer, Item model) {
  if (gimp_item_is_group(layer) == FALSE) return gimp_layer_create_mask(layer, GIMP_ADD_MASK_BLACK);
  const Rect bounds = api::bounds_of(model);
  const LooseLayer sized(gimp_layer_new(gimp_item_get_image(layer), "", bounds.width, bounds.height,
                                        gimp_drawable_type(layer), 100, GIMP_LAYER_MODE_NORMAL));
  return gimp_layer_create_mask(sized.get(), GIMP_ADD_MASK_BLACK);
}

}  // namespace

LooseLayer::LooseLayer(Item layer) : layer_(layer) {
  if (!layer.exists()) throw UserError(api::last_error());
}

const Babl* space_of(GimpColorProfile* profile) {
  return gimp_color_profile_get_space(profile, GIMP_COLOR_RENDERING_INTENT_RELATIVE_COLORIMETRIC,
                                      nullptr);
}

Codec codec_for(Item drawable, const Babl* stored, Reading reading) {
  Codec codec(stored, reading);
  if (!api::kIsGimp3 && reading == Reading::kColor) {
    const Ref<GimpColorProfile> own(gimp_image_get_color_profile(gimp_item_get_image(drawable)));
    if (const Babl* space = own ? space_of(own.get()) : nullptr) codec.tell_true_space(space);
  }
  return codec;
}

Picture open_pixels(Item drawable) {
  const Reading reading =
      gimp_item_is_layer(drawable) != FALSE ? Reading::kColor : Reading::kAsStored;
  return std::make_shared<BufferSource>(read_drawable(drawable, reading));
}

Picture open_with_alpha(Item layer) {
  const BufferSource own = read_drawable(layer, Reading::kColor);
  return std::make_shared<BufferSource>(
      own.read_as(codec_for(layer, with_alpha(own.codec().native()), Reading::kColor)));
}

Picture open_loose(Item layer, Reading reading) {
  struct Snapshot {
    Snapshot(Item layer, Reading reading) : layer(layer), source(read_drawable(layer, reading)) {}
    LooseLayer layer;
    BufferSource source;
  };
  const auto snapshot = std::make_shared<Snapshot>(layer, reading);
  return {snapshot, &snapshot->source};
}

Picture open_visible(Document image, Reading reading) {
  return open_loose(gimp_layer_new_from_visible(image, image, "visible"), reading);
}

// GIMP uses a selection's linear values. It is stored otherwise once GIMP 3.0 has undone a filter,
// and in an 8-bit XCF file that either GIMP has opened.
Picture open_selection(Document image) {
  if (gimp_selection_is_empty(image) != FALSE) return nullptr;
  const BufferSource stored = read_drawable(gimp_image_get_selection(image), Reading::kAsStored);
  const char* type = babl_get_name(babl_format_get_type(stored.codec().native(), 0));
  return std::make_shared<BufferSource>(
      stored.read_as({babl_format(formatted("Y %s", type).c_str()), Reading::kAsStored}));
}

Place resolutions_of(Document image) {
  Place resolutions{kUsualResolution, kUsualResolution};
  gimp_image_get_resolution(image, &resolutions.x, &resolutions.y);
  return resolutions;
}

double resolution_of(Document image) {
  const auto [across, down] = resolutions_of(image);
  return (across + down) / 2;
}

Document empty_image(Document model, Size size, bool is_gray, GimpPrecision precision) {
  const Document image = gimp_image_new_with_precision(size.width, size.height,
                                                       is_gray ? GIMP_GRAY : GIMP_RGB, precision);
  gimp_image_undo_disable(image);
  const auto [across, down] = resolutions_of(model);
  gimp_image_set_resolution(image, across, down);
  return image;
}

void require(gboolean succeeded) {
  if (succeeded == FALSE) throw UserError(api::last_error());
}

void merge_shadow(Item drawable, Rect part) {
  require(gimp_drawable_merge_shadow(drawable, TRUE));
  gimp_drawable_free_shadow(drawable);
  gimp_drawable_update(drawable, part.x, part.y, part.width, part.height);
}

void copy_mask(Item source, Item layer) {
  const Item mask = gimp_layer_get_mask(source);
  if (!mask.exists()) return;
  const Item copy = black_mask_for(layer, mask);
  {
    // A filter such as a shadow can make the new layer larger than its source.
    const Rect from = api::bounds_of(source);
    const Rect to = api::bounds_of(layer);
    const GeglRectangle place = to_gegl(from.moved(-to.x, -to.y));
    const Ref<GeglBuffer> in(gimp_drawable_get_buffer(mask));
    const Ref<GeglBuffer> out(gimp_drawable_get_buffer(copy));
    gegl_buffer_copy(in.get(), nullptr, GEGL_ABYSS_NONE, out.get(), &place);
    gegl_buffer_flush(out.get());
  }
  require(gimp_layer_add_mask(layer, copy));
  gimp_layer_set_apply_mask(layer, gimp_layer_get_apply_mask(source));
  gimp_layer_set_edit_mask(layer, FALSE);
}

std::vector<Item> parts_of(Item layer) {
  return gimp_item_is_group(layer) != FALSE ? api::children_of(layer) : std::vector<Item>();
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
