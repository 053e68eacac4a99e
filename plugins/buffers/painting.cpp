#include "buffers/painting.h"

#include "buffers/composite.h"
#include "buffers/separation.h"
#include "image/shares.h"

namespace veneer {

void paint_strip(const Drawing& drawing, Rect area, const Pixels& photo, const Codec& codec,
                 const Masking& masking, Pixels& strip, DrawOptions options) {
  if (masking.mask != nullptr) scale_alpha(read_shares(*masking.mask, strip.rect()), strip);
  if (masking.selection == nullptr) return drawing.draw(area, photo, strip, options);
  const FloatPlane selected = read_shares(*masking.selection, strip.rect());
  if (masking.is_alone) {
    scale_alpha(selected, strip);
    drawing.draw(area, photo, strip, options);
  } else if (thins_out(drawing.settings())) {
    options.selected = &selected;
    drawing.draw(area, photo, strip, options);
  } else {
    const Pixels backdrop = strip;
    drawing.draw(area, photo, strip, options);
    composite(codec, backdrop, &selected, Output::kReplace, BlendMode::kNormal, strip);
    if (FloatPlane* cover = options.upper_cover)
      assign(*cover, std::multiplies<>(), *cover, selected);
  }
}

void paint_buffer(const Drawing& drawing, const Source& photo, const BufferSource& canvas,
                  const Destination& destination, const Progress& progress) {
  const Rect rect = destination.rect;
  const int height = strip_height(rect.width);
  Pixels other_photo;
  Pixels lower;
  Pixels scratch;
  const auto paint = [&](Pixels& strip, const DrawOptions& options) {
    paint_strip(drawing, drawing.geometry().area, &photo == &canvas ? strip : other_photo,
                canvas.codec(), destination.masking, strip, options);
  };
  const auto paint_all = [&](Pixels& strip) {
    if (&photo != &canvas) photo.read(intersect(strip.rect(), photo.bounds()), other_photo);
    if (destination.lower_part == nullptr) return paint(strip, {});
    lower = strip;
    FloatPlane cover(strip.rect().size());
    paint(lower, {.is_lower_part = true});
    paint(strip, {.upper_cover = &cover});
    separate_upper_part(canvas.codec(), cover, lower, strip);
  };
  const auto write = [&](Rect strip, const std::function<void(Pixels&)>& change, GeglBuffer* out) {
    canvas.edit(strip, change, out, destination.left, destination.top, scratch);
    if (destination.flushes) gegl_buffer_flush(out);
  };
  // Strips follow the destination's rows of tiles, so that each tile is written once.
  for (int y = rect.y - ((rect.y - destination.top) % height + height) % height; y < rect.bottom();
       y += height) {
    const Rect strip = intersect({rect.x, y, rect.width, height}, rect);
    if (strip.empty()) continue;
    progress.report(1.0 * (strip.y - rect.y) / rect.height);
    write(strip, paint_all, destination.buffer);
    if (destination.lower_part != nullptr)
      write(
          strip, [&](Pixels& pixels) { pixels = lower; }, destination.lower_part);
  }
}

void copy_in_strips(const BufferSource& source, Rect rect, GeglBuffer* out, int left, int top) {
  Pixels scratch;
  const int height = strip_height(rect.width);
  for (int y = rect.y; y < rect.bottom(); y += height) {
    source.edit(
        intersect({rect.x, y, rect.width, height}, rect), [](Pixels&) {}, out, left, top, scratch);
    gegl_buffer_flush(out);
  }
}

}  // namespace veneer
