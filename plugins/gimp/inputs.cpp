#include "gimp/inputs.h"

#include "gimp/frames.h"
#include "gimp/shaped_layer.h"

namespace veneer {

Inputs InputCache::open(const Target& target, const Settings& settings) {
  if (target.is_partial_frame) {
    if (composed_.empty()) composed_ = compose_frames(image_, frames_of(image_, settings));
    const Picture& frame =
        composed_.at(composed_.size() - 1 - gimp_image_get_item_position(image_, target.drawable));
    return {frame, frame, true};
  }
  if (settings[kSource] == SourceKind::kLayer) {
    const Picture picture = canvas(target.drawable, settings);
    const auto [own, spills] = layer(target.drawable);
    const bool covers = target.output == Output::kNewLayer && target.mode == BlendMode::kNormal;
    const bool stands_in =
        covers && (spills || (settings.gives().outline && picture->format().has_alpha &&
                              has_shape(target.drawable, image_)));
    if (stands_in) require_self_contained(target.drawable);
    return {picture, picture, stands_in, own != picture ? own : nullptr};
  }
  if (!target.drawable.exists()) return {visible(Reading::kColor), visible(Reading::kColor)};
  const bool is_mask = gimp_item_is_layer(target.drawable) == FALSE;
  return {visible(is_mask ? Reading::kGray : Reading::kColor), canvas(target.drawable, settings)};
}

Seen InputCache::layer(Item drawable) {
  for (const auto& [known, seen] : layers_) {
    if (known.is(drawable)) return seen;
  }
  return layers_.emplace_back(drawable, open_as_seen(drawable, image_)).second;
}

Picture InputCache::canvas(Item drawable, const Settings& settings) {
  Picture own = layer(drawable).picture;
  if (!settings.needs().alpha || own->format().has_alpha || gimp_item_is_layer(drawable) == FALSE)
    return own;
  Picture& picture = with_alpha_[drawable.id()];
  if (!picture) picture = open_with_alpha(drawable);
  return picture;
}

Picture InputCache::visible(Reading reading) {
  Picture& picture = visible_[reading];
  if (!picture) picture = open_visible(image_, reading);
  return picture;
}

}  // namespace veneer
