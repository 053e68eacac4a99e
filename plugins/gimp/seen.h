// A layer as it is seen: through its live filters, and those of the layers in it.
#pragma once

#include "gimp/picture.h"

namespace veneer {

struct Seen {
  // It covers all that a live filter on the layer would be given.
  Picture picture;
  // Whether a filter reaches beyond its layer, as a shadow does.
  bool spills = false;
};

Seen open_as_seen(Item drawable, Document image);

// Whether the layer, or any in it, has live filters.
bool is_filtered(Item layer);

}  // namespace veneer
