#include "convert/scaling.h"

#include <cmath>

#include "gimp/picture.h"
#include "headers/header.h"
#include "messages/text.h"

namespace veneer {
namespace {

[[noreturn]] void refuse_size(const std::string& text) {
  throw UserError(
      formatted(_("The size cannot be \"%s\". Give the longer side in mm, cm, in or px, "
                  "such as 120mm or 2000px."),
                single_spaced(text).c_str()));
}

std::optional<Spacing> parse_size(const std::string& text) {
  try {
    const std::optional<Spacing> size = parse_length(text);
    if (size && (size->number == 0 || size->unit == SpacingUnit::kLinesPerInch)) refuse_size(text);
    return size;
  } catch (const TextFault&) {
    refuse_size(text);
  }
}

double parse_resolution(const std::string& text) {
  constexpr Interval kPossible{1, 100000};
  Scanner scanner(text);
  if (scanner.is_at_end()) return 0;
  const double number = scanner.take_number().value_or(0);
  const std::string unit = folded(single_spaced(std::string(scanner.rest())));
  if (number >= kPossible.low && number <= kPossible.high &&
      (unit.empty() || unit == "ppi" || unit == "dpi"))
    return number;
  throw UserError(
      formatted(_("The resolution cannot be \"%s\". Give the pixels to the inch, from 1 to "
                  "100000, such as 300."),
                single_spaced(text).c_str()));
}

}  // namespace

Scaling parse_scaling(const std::string& size, const std::string& resolution) {
  Scaling scaling{parse_size(size), parse_resolution(resolution)};
  // A camera's own 72 would leave too few pixels to print.
  if (scaling.size && scaling.size->unit != SpacingUnit::kPixels && scaling.resolution == 0)
    scaling.resolution = kUsualResolution;
  return scaling;
}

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
