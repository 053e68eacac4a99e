#include "buffers/buffer_source.h"

#include "buffers/colors.h"

namespace veneer {

BufferSource::Fetch fetch_from(GeglBuffer* buffer, int left, int top) {
  return [held = std::shared_ptr<GeglBuffer>(share(buffer)), left, top](
             Rect rect, const Babl* format, std::byte* native) {
    const GeglRectangle part = to_gegl(rect.moved(-left, -top));
    gegl_buffer_get(held.get(), &part, 1, format, native, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
  };
}

void BufferSource::read(Rect rect, Pixels& out) const {
  out.reshape(format(), rect);
  if (rect.empty()) return;
  if (codec_.is_direct()) return fetch_(rect, codec_.native(), out.data());
  std::vector<std::byte> native = codec_.room_for(rect);
  fetch_(rect, codec_.native(), native.data());
  codec_.decode(native.data(), out);
}

Color BufferSource::from_srgb(Color color) const { return in_space_of(codec_, color); }

BufferSource BufferSource::moved(int right, int down) const {
  return {codec_, bounds_.moved(right, down),
          [fetch = fetch_, right, down](Rect rect, const Babl* format, std::byte* native) {
            fetch(rect.moved(-right, -down), format, native);
          }};
}

BufferSource BufferSource::held(const Progress& progress) const {
  const auto block = std::make_shared<AlignedBytes>(native_bytes(), Contents::kAny);
  const std::ptrdiff_t pixel = babl_format_get_bytes_per_pixel(codec_.native());
  const auto at = [block, pixel, all = bounds_](int x, int y) {
    return static_cast<std::byte*>(block->data()) +
           (std::ptrdiff_t{y - all.y} * all.width + x - all.x) * pixel;
  };
  const int height = strip_height(bounds_.width);
  for (int y = bounds_.y; y < bounds_.bottom(); y += height) {
    progress.report(1.0 * (y - bounds_.y) / bounds_.height);
    fetch_(intersect({bounds_.x, y, bounds_.width, height}, bounds_), codec_.native(),
           at(bounds_.x, y));
  }
  return {codec_, bounds_, [at, pixel](Rect rect, const Babl*, std::byte* native) {
            for (int y = rect.y; y < rect.bottom(); ++y)
              native = std::copy_n(at(rect.x, y), rect.width * pixel, native);
          }};
}

void BufferSource::edit(Rect rect, const std::function<void(Pixels&)>& change, GeglBuffer* out,
                        int left, int top, Pixels& scratch) const {
  std::vector<std::byte> native;
  if (codec_.is_direct()) {
    read(rect, scratch);
    change(scratch);
  } else {
    native = codec_.room_for(rect);
    fetch_(rect, codec_.native(), native.data());
    scratch.reshape(format(), rect);
    codec_.decode(native.data(), scratch);
    const Pixels before = scratch;
    change(scratch);
    codec_.encode_changes(scratch, before, native.data());
  }
  const GeglRectangle part = to_gegl(rect.moved(-left, -top));
  gegl_buffer_set(out, &part, 0, codec_.native(), native.empty() ? scratch.data() : native.data(),
                  GEGL_AUTO_ROWSTRIDE);
}

}  // namespace veneer
