// What an operation can learn from the graph that GIMP builds around a layer's filters. Outside
// GIMP each answer is null.
#pragma once

#include <gegl-plugin.h>

namespace veneer {

// GIMP shifts a filter's input to the selection's bounds and, at some times but not others, crops
// it to them. This is the node before the crop.
GeglNode* uncropped_layer(GeglOperation* operation);

// The format of the layer's own pixels, whatever the filters below have made of them.
const Babl* layer_format(GeglOperation* operation);

}  // namespace veneer
