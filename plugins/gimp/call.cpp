#include "gimp/call.h"

#include "gimp/picture.h"
#include "messages/text.h"

namespace veneer {

Item Call::first() const {
  return !drawables.empty() && exists(image) && is_in_image(drawables[0], image) ? drawables[0]
                                                                                 : Item();
}

bool is_in_image(Item drawable, Document image) {
  if (!drawable.exists() || gimp_item_is_valid(drawable) == FALSE ||
      gimp_item_get_image(drawable) != image)
    return false;
  if (gimp_item_is_layer_mask(drawable) != FALSE) {
    const Item layer = gimp_layer_from_mask(drawable);
    return is_in_image(layer, image) && drawable.is(gimp_layer_get_mask(layer));
  }
  if (gimp_item_is_selection(drawable) != FALSE) return true;
  return gimp_item_is_layer(drawable) != FALSE ? !path_to(drawable, image).empty()
                                               : gimp_image_get_item_position(image, drawable) >= 0;
}

void require_in_image(Item drawable, Document image) {
  if (!is_in_image(drawable, image))
    throw UserError(
        _("A layer that was given is not part of the image. Pass one of the image's own."));
}

void refuse_empty_call() {
  throw UserError(_("There is nothing to work on. Select a layer first."));
}

void refuse_item(const char* format, Item item) {
  throw UserError(formatted(format, name_of(item).c_str()));
}

std::string name_of(Item item) { return take_string(gimp_item_get_name(item)); }

}  // namespace veneer
