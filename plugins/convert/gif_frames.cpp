#include "convert/gif_frames.h"

#include <algorithm>
#include <bitset>

#include "system/handles.h"

namespace veneer {
namespace {

struct IndexedPixel {
  guint8 index;
  guint8 alpha;
};

using IndexedFrame = std::vector<IndexedPixel>;

IndexedFrame pixels_of(Item frame) {
  IndexedFrame pixels(api::bounds_of(frame).size().area());
  const Ref<GeglBuffer> buffer(gimp_drawable_get_buffer(frame));
  gegl_buffer_get(buffer.get(), nullptr, 1, nullptr, pixels.data(), GEGL_AUTO_ROWSTRIDE,
                  GEGL_ABYSS_NONE);
  return pixels;
}

// Returns false if no index is left over to stand for the clear pixels.
bool clear_unchanged(IndexedFrame& now, const IndexedFrame& before) {
  // Shorter gaps cost the compression more than they save.
  constexpr std::size_t kLeastRun = 6;
  for (std::size_t start = 0, end = 0; start < now.size(); start = ++end) {
    while (end < now.size() && now[end].index == before[end].index) ++end;
    if (end - start < kLeastRun) continue;
    for (std::size_t i = start; i < end; ++i) now[i].alpha = 0;
  }
  std::bitset<256> used;
  for (const IndexedPixel pixel : now) {
    if (pixel.alpha != 0) used.set(pixel.index);
  }
  return !used.all();
}

}  // namespace

bool keep_only_changes(Document image) {
  const std::vector<Item> last_first = api::layers_of(image);
  const auto has_alpha = [](Item frame) { return gimp_drawable_has_alpha(frame) != FALSE; };
  if (std::any_of(last_first.begin(), last_first.end(), has_alpha)) return false;
  for (const Item frame : last_first) require(gimp_layer_add_alpha(frame));
  IndexedFrame now = pixels_of(last_first[0]);
  for (std::size_t i = 0; i + 1 < last_first.size(); ++i) {
    IndexedFrame before = pixels_of(last_first[i + 1]);
    if (clear_unchanged(now, before)) {
      const Ref<GeglBuffer> buffer(gimp_drawable_get_buffer(last_first[i]));
      gegl_buffer_set(buffer.get(), nullptr, 0, nullptr, now.data(), GEGL_AUTO_ROWSTRIDE);
      gegl_buffer_flush(buffer.get());
    }
    now = std::move(before);
  }
  return true;
}

}  // namespace veneer
