#include "image/layer.h"

#include "image/reduce.h"

namespace veneer {

Layer read_with_shape(const Source& source, const Source* selection, Rect area, Size size,
                      const Progress& progress) {
  const double photo_read = selection != nullptr ? 0.7 : 1;
  Layer layer = reduce_with_opacity(source, area, size, progress.part(0, photo_read));
  if (selection == nullptr) {
    layer.selected = combine([](float) { return 255.0F; }, layer.opacity);
    return layer;
  }
  // Beyond the canvas, nothing is selected.
  const Layer mask = reduce_with_opacity(*selection, area, size, progress.part(photo_read, 1));
  layer.selected = combine([](float level, float opacity) { return level * opacity / 255; },
                           mask.colors[0], mask.opacity);
  return layer;
}

}  // namespace veneer
