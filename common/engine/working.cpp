#include "engine/working.h"

#include "image/reduce.h"

namespace veneer {

Image read_layer(const Source& source, const Source* selection, Rect area, Size size,
                 const Progress& progress) {
  const double photo_read = selection != nullptr ? 0.7 : 1;
  Image planes = reduce_with_opacity(source, area, size, progress.part(0, photo_read));
  if (selection == nullptr) {
    assign(planes.emplace_back(unfilled_plane(size)), [] { return 255.0F; });
    return planes;
  }
  // Beyond the canvas, nothing is selected.
  const Image mask = reduce_with_opacity(*selection, area, size, progress.part(photo_read, 1));
  planes.push_back(
      combine([](float level, float opacity) { return level * opacity / 255; }, mask[0], mask[1]));
  return planes;
}

Layer as_layer(Image planes) {
  Layer layer{{}, std::move(planes.end()[-2]), std::move(planes.back())};
  planes.resize(planes.size() - 2);
  layer.colors = std::move(planes);
  return layer;
}

}  // namespace veneer
