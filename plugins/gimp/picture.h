// GIMP's drawables as sources, in the image's coordinates. For the plug-in's main thread only.
#pragma once

#include <memory>
#include <vector>

#include "buffers/buffer_source.h"
#include "gimp/api.h"

namespace veneer {

using Picture = std::shared_ptr<const BufferSource>;

// Null if babl cannot read the profile.
const Babl* space_of(GimpColorProfile* profile);
// For pixels of the drawable's image that are stored in this format.
Codec codec_for(Item drawable, const Babl* stored, Reading reading);

// The drawable's own pixels.
Picture open_pixels(Item drawable);
// The same for a layer, as it would be with an alpha channel.
Picture open_with_alpha(Item layer);
// A picture that owns a layer that is in no image.
Picture open_loose(Item layer, Reading reading);
Picture open_visible(Document image, Reading reading = Reading::kColor);
// Null if nothing is selected.
Picture open_selection(Document image);

// Pixels for each inch, across and down; and where one number must do, their mean.
Place resolutions_of(Document image);
double resolution_of(Document image);

// An image with the model's resolution, no layers and no undo. The caller deletes it.
Document empty_image(Document model, Size size, bool is_gray, GimpPrecision precision);

inline GimpImageType layer_type_for(PixelFormat format) {
  if (format.colors == 1) return format.has_alpha ? GIMP_GRAYA_IMAGE : GIMP_GRAY_IMAGE;
  return format.has_alpha ? GIMP_RGBA_IMAGE : GIMP_RGB_IMAGE;
}

// Throws GIMP's last error as a UserError.
void require(gboolean succeeded);
// Makes the shadow buffer's pixels the drawable's. `part` counts from its corner.
void merge_shadow(Item drawable, Rect part);

// Gives a layer that has no mask a copy of the source's, if there is one.
void copy_mask(Item source, Item layer);

// A group's children; none for any other layer.
std::vector<Item> parts_of(Item layer);

// A layer's position in each stack from the image's down to its own; empty if it is not there.
std::vector<int> path_to(Item layer, Document image);

// Deletes an image that the user never sees.
class ScratchImage {
 public:
  explicit ScratchImage(Document image) : image_(image) {}
  ScratchImage(const ScratchImage&) = delete;
  ScratchImage& operator=(const ScratchImage&) = delete;
  ~ScratchImage() {
    if (exists(image_)) gimp_image_delete(image_);
  }

  Document get() const { return image_; }
  Document release() { return std::exchange(image_, {}); }

 private:
  Document image_;
};

// Deletes a layer that was never put into its image.
class LooseLayer {
 public:
  explicit LooseLayer(Item layer);
  LooseLayer(const LooseLayer&) = delete;
  LooseLayer& operator=(const LooseLayer&) = delete;
  ~LooseLayer() {
    if (layer_.exists()) gimp_item_delete(layer_);
  }

  Item get() const { return layer_; }
  Item release() { return std::exchange(layer_, {}); }

 private:
  Item layer_;
};

}  // namespace veneer
