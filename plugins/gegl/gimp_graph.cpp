#include "gegl/gimp_graph.h"

#include "shared/handles.h"

namespace veneer {
namespace {

bool runs(GeglNode* node, const char* operation) {
  return node != nullptr && g_strcmp0(gegl_node_get_operation(node), operation) == 0;
}

}  // namespace

GeglNode* uncropped_layer(GeglOperation* operation) {
  if (g_type_from_name("GimpDrawableFilter") == 0) return nullptr;
  GeglNode* crop = gegl_operation_get_source_node(operation, "input");
  GeglNode* shift =
      runs(crop, "gegl:crop") ? gegl_node_get_producer(crop, "input", nullptr) : nullptr;
  return runs(shift, "gegl:translate") ? shift : nullptr;
}

const Babl* layer_format(GeglOperation* operation) {
  while (GeglNode* node = gegl_operation_get_source_node(operation, "input")) {
    operation = gegl_node_get_gegl_operation(node);
    if (!runs(node, "gimp:buffer-source-validate")) continue;
    GeglBuffer* pixels = nullptr;
    g_object_get(operation, "buffer", &pixels, nullptr);
    const Ref<GeglBuffer> held(pixels);
    return pixels != nullptr ? gegl_buffer_get_format(pixels) : nullptr;
  }
  return nullptr;
}

}  // namespace veneer
