#include "gimp/shaped_layer.h"

#include <cstring>

#include "buffers/codec.h"
#include "gimp/picture.h"
#include "image/reduce.h"
#include "image/strips.h"
#include "people/people.h"
#include "planes/nearby.h"
#include "shapes/figure.h"
#include "shapes/levels.h"

namespace veneer {
namespace {

// Empty if GIMP has none, or one in a form that is not known here.
Pixels thumbnail_of(Item drawable, Document image, int side) {
  const api::Thumbnail small = api::thumbnail(image, drawable, side);
  const Codec codec(gimp_drawable_get_format(drawable), Reading::kColor);
  const bool is_in_bytes = small.pixel_bytes == codec.format().components();
  const bool is_known =
      is_in_bytes || small.pixel_bytes == babl_format_get_bytes_per_pixel(codec.native());
  if (!is_known || std::ssize(small.bytes) != small.size.area() * small.pixel_bytes) return {};
  PixelFormat format = codec.format();
  if (is_in_bytes) format.sample = Sample::kByte;
  Pixels pixels(format, Rect::of(small.size));
  if (is_in_bytes || codec.is_direct()) {
    std::memcpy(pixels.data(), small.bytes.data(), small.bytes.size());
  } else {
    codec.decode(reinterpret_cast<const std::byte*>(small.bytes.data()), pixels);
  }
  return pixels;
}

bool has_face(Item drawable, Document image) {
  constexpr int kSide = 384;
  const Pixels small = thumbnail_of(drawable, image, kSide);
  return !small.rect().empty() &&
         !find_people(reduce_with_opacity(MemorySource(small), small.rect(), small.rect().size()))
              ->faces.empty();
}

}  // namespace

bool has_shape(Item drawable, Document image) {
  if (gimp_item_is_layer(drawable) != FALSE && api::is_generated(drawable)) return true;
  const Pixels small = thumbnail_of(drawable, image, api::kThumbnailSide);
  if (small.rect().empty()) return false;
  return has_shape(
      read_with_shape(MemorySource(small), nullptr, small.rect(), small.rect().size()));
}

bool has_soft_alpha(Item drawable, Document image) {
  constexpr int kSide = 512;
  if (gimp_drawable_has_alpha(drawable) == FALSE) return false;
  const Pixels small = thumbnail_of(drawable, image, kSide);
  if (small.rect().empty()) return false;
  const FloatPlane partial =
      combine([](float level) { return level > 4 && level < 251 ? 1.0F : 0.0F; },
              reduce_with_opacity(MemorySource(small), small.rect(), small.rect().size()).opacity);
  return range_of(least_nearby(least_nearby(partial))).high > 0;
}

bool is_empty(Item drawable, Document image) {
  if (gimp_item_is_layer(drawable) == FALSE || gimp_drawable_has_alpha(drawable) == FALSE)
    return false;
  const auto is_clear = [](const Source& source) {
    const std::vector<Rect> strips = strips_of(source.bounds());
    return std::none_of(strips.begin(), strips.end(), [&](Rect strip) {
      return range_of(reduce_with_opacity(source, strip, strip.size()).opacity).high > 0;
    });
  };
  const Pixels small = thumbnail_of(drawable, image, api::kThumbnailSide);
  // A thumbnail is quick, but loses small marks.
  return !small.rect().empty() && is_clear(MemorySource(small)) && is_clear(*open_pixels(drawable));
}

Purpose purpose_suiting(const Call& call) {
  const Item drawable = call.first();
  if (!drawable.exists()) return Purpose::kPhotos;
  if (has_face(drawable, call.image)) return Purpose::kPortraits;
  return has_shape(drawable, call.image) ? Purpose::kShapes : Purpose::kPhotos;
}

}  // namespace veneer
