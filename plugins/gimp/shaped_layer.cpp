#include "gimp/shaped_layer.h"

#include "engine/working.h"

namespace veneer {

bool has_shape(Item drawable, Document image) {
  if (gimp_item_is_layer(drawable) != FALSE && api::is_generated(drawable)) return true;
  const Pixels small = api::thumbnail(image, drawable);
  if (small.rect().empty()) return false;
  return has_shape(
      as_layer(read_layer(MemorySource(small), nullptr, small.rect(), small.rect().size())));
}

bool has_shape(const Call& call) {
  return !call.drawables.empty() && exists(call.image) &&
         is_in_image(call.drawables[0], call.image) && has_shape(call.drawables[0], call.image);
}

}  // namespace veneer
