// What GIMP shows, but gives to no plug-in: a layer through its live filters and those of the
// layers in it, a filter's selection, and a part of the stack.
#pragma once

#include "gimp/picture.h"

namespace veneer {

struct Seen {
  // It covers all that a live filter on the layer would be given.
  Picture picture;
  // Whether a filter reaches beyond its layer, as a shadow does.
  bool spills = false;
};

// With a filter of the drawable's, it is what that filter is given.
Seen open_as_seen(Item drawable, Document image, const api::StoredFilter* under = nullptr);

// Null if the filter has none.
Picture open_filters_selection(Item layer, Document image, const api::StoredFilter& filter);

// The image without this layer and all above it.
Picture open_below(Item layer, Document image);
bool has_visible_below(Item layer, Document image);

// Whether the layer, or any in it, has live filters.
bool is_filtered(Item layer);

}  // namespace veneer
