#include "gegl/gimp_graph.h"

#include "system/handles.h"

namespace veneer {
namespace {

bool runs(GeglNode* node, const char* operation) {
  return node != nullptr && g_strcmp0(gegl_node_get_operation(node), operation) == 0;
}

int offset_of(GeglNode* translation, const char* axis) {
  gdouble offset = 0;
  gegl_node_get(translation, axis, &offset, nullptr);
  return static_cast<int>(offset);
}

// The node before the crop, which is an empty node while GIMP does not crop.
GeglNode* shift_before(GeglOperation* operation) {
  if (g_type_from_name("GimpDrawableFilter") == 0 || operation->node == nullptr) return nullptr;
  GeglNode* crop = gegl_operation_get_source_node(operation, "input");
  GeglNode* shift = runs(crop, "gegl:crop") || runs(crop, "gegl:nop")
                        ? gegl_node_get_producer(crop, "input", nullptr)
                        : nullptr;
  return runs(shift, "gegl:translate") ? shift : nullptr;
}

}  // namespace

GeglNode* uncropped_layer(GeglOperation* operation) {
  return runs(gegl_operation_get_source_node(operation, "input"), "gegl:crop")
             ? shift_before(operation)
             : nullptr;
}

// Beside the operation lies the node that blends its result, and takes the moved mask as "aux2".
FilterMask mask_of(GeglOperation* operation) {
  GeglNode* shift = shift_before(operation);
  GeglNode* filter = shift != nullptr ? gegl_node_get_parent(shift) : nullptr;
  if (filter == nullptr) return {};
  const std::unique_ptr<GSList, void (*)(GSList*)> nodes(gegl_node_get_children(filter),
                                                         g_slist_free);
  for (const GSList* item = nodes.get(); item != nullptr; item = item->next) {
    auto* node = static_cast<GeglNode*>(item->data);
    if (gegl_node_has_pad(node, "aux2") == FALSE) continue;
    GeglNode* moved = gegl_node_get_producer(node, "aux2", nullptr);
    GeglNode* source =
        runs(moved, "gegl:translate") ? gegl_node_get_producer(moved, "input", nullptr) : nullptr;
    if (!runs(source, "gegl:buffer-source")) continue;
    GeglBuffer* mask = nullptr;
    gegl_node_get(source, "buffer", &mask, nullptr);
    // The node goes on holding it.
    const Ref<GeglBuffer> lent(mask);
    return {mask, offset_of(moved, "x") + offset_of(shift, "x"),
            offset_of(moved, "y") + offset_of(shift, "y")};
  }
  return {};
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
