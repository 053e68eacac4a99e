#include "dialog/monitor.h"

namespace veneer {

Ref<GdkPixbuf> Monitor::show(const Pixels& pixels, const Codec& codec) {
  const Rect rect = pixels.rect();
  const bool has_alpha = pixels.format().has_alpha;
  const Babl* from = codec.understood();
  const Babl* to = babl_format(has_alpha ? "R'G'B'A u8" : "R'G'B' u8");
  std::vector<std::byte> native;
  if (!codec.is_direct()) {
    native = codec.room_for(rect);
    codec.encode(pixels, native.data());
  }
  if (!transforms_.contains(from)) {
    transforms_[from].reset(codec.is_color() ? toolkit::monitor_transform(widget_, image_, from, to)
                                             : nullptr);
  }

  Ref<GdkPixbuf> pixbuf(gdk_pixbuf_new(GDK_COLORSPACE_RGB, static_cast<gboolean>(has_alpha), 8,
                                       rect.width, rect.height));
  if (!pixbuf) throw std::bad_alloc();
  const std::byte* source = native.empty() ? pixels.data() : native.data();
  guchar* target = gdk_pixbuf_get_pixels(pixbuf.get());
  for (int y = 0; y < rect.height; ++y) {
    if (GimpColorTransform* transform = transforms_[from].get()) {
      gimp_color_transform_process_pixels(transform, from, source, to, target, rect.width);
    } else {
      babl_process(babl_fish(from, to), source, target, rect.width);
    }
    source += std::ptrdiff_t{rect.width} * babl_format_get_bytes_per_pixel(from);
    target += gdk_pixbuf_get_rowstride(pixbuf.get());
  }
  return pixbuf;
}

}  // namespace veneer
