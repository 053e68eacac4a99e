#include "convert/scaling.h"

#include <cmath>

#include "gimp/picture.h"
#include "headers/header.h"
#include "messages/text.h"

namespace veneer {

void scale_image(Document image, const Scaling& scaling) {
  if (scaling.resolution > 0)
    gimp_image_set_resolution(image, scaling.resolution, scaling.resolution);
  if (!scaling.size) return;
  const Size own = api::canvas_of(image).size();
  const double longer = scaling.size->in_pixels(scaling.resolution);
  const double factor = longer / std::max(own.width, own.height);
  const double megapixels = factor * factor * static_cast<double>(own.area()) / 1e6;
  if (longer > GIMP_MAX_IMAGE_SIZE || megapixels > kMostMegapixels ||
      megapixels * static_cast<double>(api::layers_of(image).size()) > kMostMegapixelsInAll) {
    throw UserError(
        formatted(_("At that size it would have %.0f megapixels, which is too many. Give a "
                    "smaller size or a lower resolution."),
                  megapixels));
  }
  const Size size = reduced(own, 1 / factor);
  if (size == own) return;
  gimp_context_push();
  gimp_context_set_interpolation(GIMP_INTERPOLATION_CUBIC);
  const gboolean is_scaled = gimp_image_scale(image, size.width, size.height);
  gimp_context_pop();
  require(is_scaled);
}

}  // namespace veneer
