#include "preview/thumbnails.h"

namespace veneer {
namespace {

// Of a panorama only the middle, and of a tall picture the upper square, where a face would be.
Rect shown_part(Rect whole) {
  const int width = std::min(whole.width, 3 * whole.height);
  const int height = std::min(whole.height, whole.width);
  return {whole.x + (whole.width - width) / 2, whole.y + (whole.height - height) / 4, width,
          height};
}

Size fitted(Size size, Size box, int times) {
  const double scale =
      times * std::min(1.0 * box.width / size.width, 1.0 * box.height / size.height);
  return at_most({static_cast<int>(size.width * scale), static_cast<int>(size.height * scale)},
                 size);
}

}  // namespace

Pixels ThumbnailMaker::make(const BufferSource& photo, const Settings& look,
                            const Progress& progress) {
  if (small_photo_of_ != &photo) {
    const Rect part = shown_part(photo.bounds());
    small_photo_ =
        shrink(RelayedSource(photo, relay_), part, fitted(part.size(), box_, std::max(density_, 3)),
               photo.format(), Averaging::kLevels, progress);
    size_ = fitted(part.size(), box_, density_);
    small_photo_of_ = &photo;
  }
  Pixels pixels = small_photo_;
  const MemorySource small(pixels);
  grow_drawing({at_least_size(look), pixels.rect()}, {small, nullptr, photo}, progress)
      .draw(pixels, pixels);
  return shrink(MemorySource(pixels), pixels.rect(), size_, pixels.format(), Averaging::kLight,
                progress);
}

}  // namespace veneer
