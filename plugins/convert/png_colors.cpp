#include "convert/png_colors.h"

#include <cmath>

#include "system/handles.h"

namespace veneer {
namespace {

Ref<GimpColorProfile> profile_of(const Colorimetry& told) {
  const Babl* curve = told.gamma > 0 ? babl_trc_gamma(told.gamma) : babl_trc("sRGB");
  const auto& xy = told.chromaticities;
  const Babl* space =
      babl_space_from_chromaticities(nullptr, xy[0], xy[1], xy[2], xy[3], xy[4], xy[5], xy[6],
                                     xy[7], curve, curve, curve, BABL_SPACE_FLAG_NONE);
  int size = 0;
  const char* icc = space != nullptr ? babl_space_get_icc(space, &size) : nullptr;
  if (icc == nullptr) return {};
  return Ref<GimpColorProfile>(
      gimp_color_profile_new_from_icc_profile(reinterpret_cast<const guint8*>(icc), size, nullptr));
}

}  // namespace

bool assign_profile(Document image, const Colorimetry& told) {
  // babl writes no gray profiles.
  if (gimp_drawable_is_gray(api::layers_of(image)[0]) != FALSE) {
    const bool is_understood =
        Ref<GimpColorProfile>(gimp_image_get_color_profile(image)) != nullptr;
    gimp_image_convert_rgb(image);
    if (is_understood) return true;
  }
  const Ref<GimpColorProfile> own = profile_of(told);
  if (!own || gimp_image_set_color_profile(image, own.get()) == FALSE) return false;
  if (std::abs(told.gamma - 1) > 0.05) return true;
  // The effects go by perceived tones, and GIMP 2.10 would export these samples as sRGB's.
  const Ref<GimpColorProfile> perceptual = profile_of({told.chromaticities});
  return perceptual && gimp_image_convert_color_profile(
                           image, perceptual.get(),
                           GIMP_COLOR_RENDERING_INTENT_RELATIVE_COLORIMETRIC, FALSE) != FALSE;
}

}  // namespace veneer
