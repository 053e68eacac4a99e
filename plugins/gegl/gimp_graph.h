// What an operation can learn from the graph that GIMP builds around a layer's filters. Outside
// GIMP each answer is null.
#pragma once

#include <gegl-plugin.h>

namespace veneer {

// GIMP shifts a filter's input to the selection's bounds and, at some times but not others, crops
// it to them. This is the node before the crop.
GeglNode* uncropped_layer(GeglOperation* operation);

// The selection that the filter was made with.
struct FilterMask {
  // Null if there was none.
  GeglBuffer* buffer = nullptr;
  // Its origin, among the operation's pixels.
  int left = 0;
  int top = 0;

  bool operator==(const FilterMask&) const = default;
};

FilterMask mask_of(GeglOperation* operation);

// The format of the layer's own pixels, whatever the filters below have made of them.
const Babl* layer_format(GeglOperation* operation);

}  // namespace veneer
