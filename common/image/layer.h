#pragma once

#include <memory>

#include "image/pixels.h"
#include "image/plane.h"
#include "runtime/progress.h"

namespace veneer {

struct People;

// A layer at working size.
struct Layer {
  Image colors;
  // From 0 to 255. They are empty unless the layer was read with its shape.
  FloatPlane opacity = {};
  FloatPlane selected = {};
  // Null unless they were sought.
  std::shared_ptr<const People> people = nullptr;
  // For a tile: what mend_edges has added to the colours, or null.
  std::shared_ptr<const Image> mending = nullptr;

  Size size() const { return colors[0].size(); }
};

inline Layer clone(const Layer& layer) {
  return {clone(layer.colors), clone(layer.opacity), clone(layer.selected), layer.people,
          layer.mending};
}

// Shrinks `area` of the source to `size`. `selection` is null if nothing is selected.
Layer read_with_shape(const Source& source, const Source* selection, Rect area, Size size,
                      const Progress& progress = {});

}  // namespace veneer
