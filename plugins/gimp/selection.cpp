#include "gimp/selection.h"

#include <gio/gio.h>

#include "buffers/painting.h"
#include "image/strips.h"
#include "messages/text.h"

namespace veneer {
namespace {

// Selecting through a channel would go by the user's feathering, and change the active layer.
void select_exactly(Document image, const BufferSource* wanted) {
  if (gimp_selection_is_empty(image) == FALSE) gimp_selection_none(image);
  if (wanted == nullptr) return;
  const Item selection = gimp_image_get_selection(image);
  gimp_drawable_free_shadow(selection);
  const Rect canvas = api::canvas_of(image);
  copy_in_strips(*wanted, intersect(wanted->bounds(), canvas),
                 Ref<GeglBuffer>(gimp_drawable_get_shadow_buffer(selection)).get());
  merge_shadow(selection, Rect::of(canvas.size()));
}

}  // namespace

Picture as_selection(Pixels levels) {
  const Sample sample = levels.format().sample;
  const char* format = sample == Sample::kByte   ? "Y u8"
                       : sample == Sample::kWord ? "Y u16"
                                                 : "Y float";
  const auto held = std::make_shared<const Pixels>(std::move(levels));
  return std::make_shared<BufferSource>(
      Codec(babl_format(format), Reading::kAsStored), held->rect(),
      fetch_from({held, held->data()}, held->rect(), held->format().bytes()));
}

std::string packed(const Source& selection, Rect rect) {
  const Ref<GOutputStream> memory(g_memory_output_stream_new_resizable());
  const Ref<GZlibCompressor> zlib(g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB, 3));
  const Ref<GOutputStream> out(
      g_converter_output_stream_new(memory.get(), G_CONVERTER(zlib.get())));
  for_each_strip(selection, rect, [&](const Pixels& strip) {
    g_output_stream_write_all(out.get(), strip.data(), strip.stride() * strip.rect().height,
                              nullptr, nullptr, nullptr);
  });
  g_output_stream_close(out.get(), nullptr, nullptr);
  GMemoryOutputStream* written = G_MEMORY_OUTPUT_STREAM(memory.get());
  return {static_cast<const char*>(g_memory_output_stream_get_data(written)),
          g_memory_output_stream_get_data_size(written)};
}

Picture unpacked(const std::string& bytes, Rect rect, Sample sample) {
  // More than zlib can reach, so that a damaged size asks for no memory.
  constexpr int64_t kMostPacking = 1100;
  const int64_t wanted = rect.size().area() * static_cast<int>(sample);
  if (rect.empty() || wanted > kMostPacking * std::ssize(bytes)) return nullptr;
  const Ref<GInputStream> memory(
      g_memory_input_stream_new_from_data(bytes.data(), std::ssize(bytes), nullptr));
  const Ref<GZlibDecompressor> zlib(g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB));
  const Ref<GInputStream> in(g_converter_input_stream_new(memory.get(), G_CONVERTER(zlib.get())));
  Pixels levels({sample, 1, false}, rect);
  gsize count = 0;
  g_input_stream_read_all(in.get(), levels.data(), wanted, &count, nullptr, nullptr);
  return static_cast<int64_t>(count) == wanted ? as_selection(std::move(levels)) : nullptr;
}

TemporarySelection::TemporarySelection(Document image, const BufferSource* selection)
    : image_(image) {
  // As it is stored, which need not be linear, so that it comes back bit for bit.
  if (gimp_selection_is_empty(image) == FALSE)
    own_ = std::make_shared<BufferSource>(open_pixels(gimp_image_get_selection(image))->held({}));
  select_exactly(image, selection);
}

TemporarySelection::~TemporarySelection() {
  without_exceptions([&] { select_exactly(image_, own_.get()); });
}

}  // namespace veneer
