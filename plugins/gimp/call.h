#pragma once

#include <string>
#include <vector>

#include "gimp/api.h"

namespace veneer {

struct Call {
  Document image;
  std::vector<Item> drawables;
  // A person at the menu is helped where a script is refused, since they see what happens.
  GimpRunMode mode;
  // Whether its frames are known to play in a loop.
  bool loops = false;

  // None if there is no drawable, or the first is not in the image.
  Item first() const;
};

[[noreturn]] void refuse_empty_call();
// The text takes the item's name.
[[noreturn]] void refuse_item(const char* format, Item item);

// False once it has been deleted.
bool is_in_image(Item drawable, Document image);
void require_in_image(Item drawable, Document image);
std::string name_of(Item item);

}  // namespace veneer
