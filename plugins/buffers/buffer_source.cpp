#include "buffers/buffer_source.h"

#include "buffers/colors.h"
#include "image/strips.h"

namespace veneer {

BufferSource::Fetch fetch_from(GeglBuffer* buffer, int left, int top) {
  return [held = std::shared_ptr<GeglBuffer>(share(buffer)), left, top](
             Rect rect, const Babl* format, std::byte* native) {
    const GeglRectangle part = to_gegl(rect.moved(-left, -top));
    gegl_buffer_get(held.get(), &part, 1, format, native, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
  };
}

BufferSource::Fetch fetch_from(std::shared_ptr<const std::byte> rows, Rect all, int pixel_bytes) {
  return [rows = std::move(rows), all, pixel_bytes](Rect rect, const Babl*, std::byte* native) {
    for (int y = rect.y; y < rect.bottom(); ++y) {
      const std::ptrdiff_t first = std::ptrdiff_t{y - all.y} * all.width + rect.x - all.x;
      native = std::copy_n(rows.get() + first * pixel_bytes, rect.width * pixel_bytes, native);
    }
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
Color BufferSource::to_srgb(Color levels) const { return in_srgb(codec_, levels); }

BufferSource BufferSource::moved(int right, int down) const {
  return {codec_, bounds_.moved(right, down),
          [fetch = fetch_, right, down](Rect rect, const Babl* format, std::byte* native) {
            fetch(rect.moved(-right, -down), format, native);
          }};
}

BufferSource BufferSource::held(const Progress& progress) const {
  const auto block = std::make_shared<AlignedBytes>(native_bytes(), Contents::kAny);
  const int pixel = babl_format_get_bytes_per_pixel(codec_.native());
  auto* const rows = static_cast<std::byte*>(block->data());
  for (const Rect strip : strips_of(bounds_)) {
    const int above = strip.y - bounds_.y;
    progress.report(1.0 * above / bounds_.height);
    fetch_(strip, codec_.native(), rows + std::ptrdiff_t{above} * bounds_.width * pixel);
  }
  return {codec_, bounds_, fetch_from({block, rows}, bounds_, pixel)};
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
