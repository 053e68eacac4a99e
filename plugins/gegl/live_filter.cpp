#include "gegl/live_filter.h"

#include "buffers/painting.h"
#include "messages/text.h"

namespace veneer {
namespace {

// The format itself if the codec reads it, and otherwise one that holds the same.
const Babl* readable(const Babl* stored) {
  const BablModelFlag model = babl_get_model_flags(stored);
  const bool is_plain = (model & (BABL_MODEL_FLAG_RGB | BABL_MODEL_FLAG_GRAY)) != 0 &&
                        (model & BABL_MODEL_FLAG_ASSOCIATED) == 0;
  if (is_plain) return stored;
  const Babl* space = babl_format_get_space(stored);
  return babl_format_with_space((model & BABL_MODEL_FLAG_GRAY) != 0 ? "YA float" : "RGBA float",
                                babl_space_is_cmyk(space) != 0 ? nullptr : space);
}

std::unique_ptr<Source> open_mask(FilterMask mask) {
  if (mask.buffer == nullptr) return nullptr;
  return std::make_unique<BufferSource>(
      Codec(gegl_buffer_get_format(mask.buffer), Reading::kAsStored),
      to_rect(*gegl_buffer_get_extent(mask.buffer)).moved(mask.left, mask.top),
      fetch_from(mask.buffer, mask.left, mask.top));
}

}  // namespace

const Babl* LiveFilter::format_for(GeglOperation* operation) const {
  const Babl* given = gegl_operation_get_source_format(operation, "input");
  if (given == nullptr) return babl_format("R'G'B'A float");
  // GIMP would drop an alpha that the layer lacks, so there the paper stays instead.
  if (settings().needs().alpha && layer_format(operation) == nullptr)
    return with_alpha(readable(given));
  const Babl* own = has_layer_precision_ ? layer_format(operation) : nullptr;
  if (own == nullptr) return readable(given);
  return babl_format_has_alpha(given) != 0 ? with_alpha(readable(own)) : readable(own);
}

// The crop hides from the operation what is painted outside the selection, though that changes the
// pattern inside it too.
void LiveFilter::watch_whole_layer(GeglOperation* operation) {
  GeglNode* layer = uncropped_layer(operation);
  if (layer == nullptr || g_object_get_data(G_OBJECT(layer), "veneer-watcher") == this) return;
  g_object_set_data(G_OBJECT(layer), "veneer-watcher", this);
  const auto changed = +[](GeglOperation* self) {
    const GeglRectangle all = gegl_operation_get_bounding_box(self);
    GEGL_OPERATION_GET_CLASS(self)->get_invalidated_by_change(self, "input", &all);
    gegl_operation_invalidate(self, &all, TRUE);
  };
  g_signal_connect_object(layer, "invalidated", G_CALLBACK(changed), operation, G_CONNECT_SWAPPED);
}

Settings LiveFilter::settings() const {
  const std::lock_guard lock(settings_mutex_);
  return settings_;
}

void LiveFilter::set(const Parameter& parameter, const Value& value) {
  const std::lock_guard lock(settings_mutex_);
  settings_.set(parameter, value);
}

void LiveFilter::set_resolution(double pixels_per_inch) {
  const std::lock_guard lock(settings_mutex_);
  settings_.set_resolution(pixels_per_inch);
}

void LiveFilter::process(GeglOperation* operation, GeglBuffer* input, GeglBuffer* output,
                         Rect wanted) {
  const GeglRectangle* bounds = gegl_operation_source_get_bounding_box(operation, "input");
  if (bounds == nullptr || to_rect(*bounds).empty()) return;
  if (gegl_rectangle_is_infinite_plane(bounds) != FALSE)
    throw UserError(_("The picture has no bounds. Crop it first (gegl:crop)."));
  if (settings()[kAmount] == 0) {
    const GeglRectangle part = to_gegl(wanted);
    return gegl_buffer_copy(input, &part, GEGL_ABYSS_NONE, output, &part);
  }
  gint threads = 1;
  g_object_get(gegl_config(), "threads", &threads, nullptr);
  set_thread_count(threads);

  const Codec codec(gegl_operation_get_format(operation, "output"), Reading::kColor);
  const BufferSource canvas(codec, to_rect(*bounds), fetch_from(input));
  // The pattern comes from the whole layer, not from the selection's bounds.
  BufferSource whole = canvas;
  if (GeglNode* layer = uncropped_layer(operation)) {
    const Rect layer_bounds = to_rect(gegl_node_get_bounding_box(layer));
    if (layer_bounds != canvas.bounds()) {
      whole = BufferSource(
          codec, layer_bounds, [layer](Rect rect, const Babl* format, std::byte* native) {
            const GeglRectangle part = to_gegl(rect);
            gegl_node_blit(layer, 1, &part, format, native, GEGL_AUTO_ROWSTRIDE, GEGL_BLIT_DEFAULT);
          });
    }
  }
  watch_whole_layer(operation);
  const Settings now = resized_by(size_factor_, settings(), whole.bounds().size());
  paint_buffer(drawing_for(whole, now.needs().shape ? mask_of(operation) : FilterMask(), now),
               canvas, canvas, {output, intersect(wanted, canvas.bounds())});
}

Drawing LiveFilter::drawing_for(const BufferSource& whole, FilterMask mask,
                                const Settings& settings) {
  const std::lock_guard lock(pattern_mutex_);
  const unsigned version = input_version_;
  const Babl* format = whole.codec().native();
  if (!grown_ || grown_->input_version != version ||
      grown_->drawing.geometry().area != whole.bounds() || grown_->format != format ||
      grown_->mask != mask || !grown_->settings.same_pattern_as(settings)) {
    grown_.reset();
    const Layout layout(settings, whole.bounds());
    const gint64 start = g_get_monotonic_time();
    grown_ = {settings, format, version, mask,
              grow_drawing(layout, {whole, open_mask(mask).get()})};
    // With G_MESSAGES_DEBUG=veneer, this is how tests and benchmarks see the cache at work.
    g_debug("pattern grown in %" G_GINT64_FORMAT, g_get_monotonic_time() - start);
  }
  return grown_->drawing.restyled(settings, whole);
}

}  // namespace veneer
