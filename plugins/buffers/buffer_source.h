// GEGL's pixels as a source for the core, and the way back.
#pragma once

#include <gegl.h>

#include <functional>

#include "buffers/codec.h"
#include "engine/phases.h"
#include "system/handles.h"

namespace veneer {

inline Rect to_rect(const GeglRectangle& rect) { return {rect.x, rect.y, rect.width, rect.height}; }
inline GeglRectangle to_gegl(Rect rect) { return {rect.x, rect.y, rect.width, rect.height}; }

class BufferSource : public Source {
 public:
  // Fills `native` with a rectangle in the given format.
  using Fetch = std::function<void(Rect rect, const Babl* format, std::byte* native)>;

  BufferSource(Codec codec, Rect bounds, Fetch fetch)
      : codec_(codec), bounds_(bounds), fetch_(std::move(fetch)) {}

  PixelFormat format() const override { return codec_.format(); }
  Rect bounds() const override { return bounds_; }
  void read(Rect rect, Pixels& out) const override;
  Color from_srgb(Color color) const override;
  Color to_srgb(Color levels) const override;

  const Codec& codec() const { return codec_; }

  BufferSource cut_to(Rect rect) const { return {codec_, intersect(bounds_, rect), fetch_}; }
  BufferSource moved(int right, int down) const;
  BufferSource read_as(Codec codec) const { return {codec, bounds_, fetch_}; }
  int64_t native_bytes() const {
    return bounds_.size().area() * babl_format_get_bytes_per_pixel(codec_.native());
  }
  // A copy of all its pixels, read now. One block in huge pages costs far less than GEGL's tiles.
  BufferSource held(const Progress& progress) const;

  // Lets `change` alter a rectangle's pixels, and writes them to `out`, whose origin lies at
  // (left, top). `scratch` saves allocating anew for each strip.
  void edit(Rect rect, const std::function<void(Pixels&)>& change, GeglBuffer* out, int left,
            int top, Pixels& scratch) const;

 private:
  Codec codec_;
  Rect bounds_;
  Fetch fetch_;
};

// The buffer's origin lies at (left, top) of the picture.
BufferSource::Fetch fetch_from(GeglBuffer* buffer, int left = 0, int top = 0);
// From rows that are packed end to end, and cover `all`.
BufferSource::Fetch fetch_from(std::shared_ptr<const std::byte> rows, Rect all, int pixel_bytes);

}  // namespace veneer
