#include "gimp/inputs.h"

namespace veneer {

Inputs InputCache::open(const Target& target, const Settings& settings) {
  if (settings[kSource] == SourceKind::kLayer)
    return {layer(target.drawable), layer(target.drawable)};
  if (!target.drawable.exists()) return {visible(Reading::kColor), visible(Reading::kColor)};
  const bool is_mask = gimp_item_is_layer(target.drawable) == FALSE;
  return {visible(is_mask ? Reading::kGray : Reading::kColor), layer(target.drawable)};
}

Picture InputCache::layer(Item drawable) {
  for (const auto& [known, picture] : layers_) {
    if (known.is(drawable)) return picture;
  }
  return layers_.emplace_back(drawable, open_as_seen(drawable, image_)).second;
}

Picture InputCache::visible(Reading reading) {
  Picture& picture = visible_[reading];
  if (!picture) picture = open_visible(image_, reading);
  return picture;
}

}  // namespace veneer
