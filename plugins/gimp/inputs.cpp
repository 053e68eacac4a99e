#include "gimp/inputs.h"

#include "gimp/checks.h"
#include "gimp/frames.h"
#include "gimp/shaped_layer.h"

namespace veneer {
namespace {

Item mask_in_use(Item layer) {
  const Item mask = gimp_layer_get_mask(layer);
  return mask.exists() && gimp_layer_get_apply_mask(layer) != FALSE ? mask : Item();
}

// The mask lies on the result, which may have been moved off its source.
Picture open_mask_over(Rect canvas, Item mask, const Target& target) {
  const bool has_pixels = target.earlier && !target.earlier->parts.empty();
  const Rect result = has_pixels ? api::bounds_of(target.earlier->parts[0].layer) : canvas;
  const Rect place = result.size() == canvas.size() ? result : canvas;
  return std::make_shared<BufferSource>(
      open_pixels(mask)->moved(canvas.x - place.x, canvas.y - place.y));
}

}  // namespace

Item steering_mask(const Target& target) {
  if (!target.makes_layers() || target.is_partial_frame) return {};
  if (!target.earlier) return target.drawable.exists() ? mask_in_use(target.drawable) : Item();
  const Item result = target.earlier->result;
  return target.earlier->record.is_steered ? Item(gimp_layer_get_mask(result))
                                           : mask_in_use(result);
}

Inputs InputCache::open(const Target& target, const Settings& settings) {
  Inputs inputs = open_pictures(target, settings);
  if (const Item mask = steering_mask(target); mask.exists() && thins_out(settings)) {
    Picture& picture = masks_[mask.id()];
    if (!picture) picture = open_mask_over(inputs.canvas->bounds(), mask, target);
    inputs.mask = picture;
  }
  return inputs;
}

Inputs InputCache::open_pictures(const Target& target, const Settings& settings) {
  if (target.is_partial_frame) {
    if (composed_.empty()) composed_ = compose_frames(image_, frames_of(image_, settings));
    const Picture& frame =
        composed_.at(composed_.size() - 1 - gimp_image_get_item_position(image_, target.drawable));
    return {frame, frame, true};
  }
  if (settings[kSource] == SourceKind::kLayer) {
    const Picture picture = canvas(target, settings);
    const Picture own = layer(target).picture;
    const bool stands_in = must_stand_in(target, settings);
    if (stands_in) require_self_contained(target.drawable);
    return {picture, picture, stands_in, own != picture ? own : nullptr};
  }
  if (!target.drawable.exists())
    return {visible(target, Reading::kColor), visible(target, Reading::kColor)};
  const bool is_mask = gimp_item_is_layer(target.drawable) == FALSE;
  return {visible(target, is_mask ? Reading::kGray : Reading::kColor), canvas(target, settings)};
}

bool InputCache::must_stand_in(const Target& target, const Settings& settings) {
  if (!target.makes_layers() || target.mode != BlendMode::kNormal) return false;
  const Item source = target.drawable;
  const auto [picture, spills] = layer(target);
  const bool has_alpha = picture->format().has_alpha;
  return spills || target.output == Output::kLayers || settings.needs().hidden_source ||
         (settings.gives().outline && has_alpha && has_shape(source, image_)) ||
         (thins_out(settings) && (mask_in_use(source).exists() || is_half_clear(source)));
}

bool InputCache::is_half_clear(Item drawable) {
  const auto [known, is_new] = half_clear_.try_emplace(drawable.id());
  if (is_new) known->second = has_soft_alpha(drawable, image_);
  return known->second;
}

Seen InputCache::layer(const Target& target) {
  const api::StoredFilter* under = target.earlier_filter();
  Seen& seen = layers_[{target.drawable.id(), under != nullptr}];
  if (!seen.picture) seen = open_as_seen(target.drawable, image_, under);
  return seen;
}

Picture InputCache::canvas(const Target& target, const Settings& settings) {
  Picture own = layer(target).picture;
  const bool has_clear_parts = target.output == Output::kLayers ||
                               (target.makes_layers() && target.selection) ||
                               (thins_out(settings) && steering_mask(target).exists());
  if (!(settings.needs().alpha || has_clear_parts) || own->format().has_alpha ||
      gimp_item_is_layer(target.drawable) == FALSE)
    return own;
  Picture& picture = with_alpha_[target.drawable.id()];
  if (!picture) picture = open_with_alpha(target.drawable);
  return picture;
}

Picture InputCache::visible(const Target& target, Reading reading) {
  Picture& picture = visible_[{reading, target.earlier != nullptr}];
  if (!picture)
    picture =
        target.earlier ? open_below(target.earlier->result, image_) : open_visible(image_, reading);
  return picture;
}

}  // namespace veneer
