#include "buffers/painting.h"

#include <optional>

#include "buffers/composite.h"
#include "buffers/separation.h"
#include "image/shares.h"
#include "image/strips.h"

namespace veneer {
namespace {

// A masking's values within one strip.
struct Shares {
  std::optional<FloatPlane> selected;
  std::optional<FloatPlane> mask;
  bool is_alone;
  // The selection then cuts the result, not the photo.
  bool cuts_result;

  Shares(const Masking& masking, const Drawing& drawing, Rect strip)
      : is_alone(masking.is_alone),
        cuts_result(is_alone && masking.selection != nullptr &&
                    drawing.settings().needs().clear_parts) {
    if (masking.selection != nullptr) selected = read_shares(*masking.selection, strip);
    if (masking.mask != nullptr && !cuts_result) mask = read_shares(*masking.mask, strip);
  }
};

void paint_shares(const Drawing& drawing, Rect area, const Pixels& photo, const Codec& codec,
                  const Shares& shares, Pixels& strip, DrawOptions options) {
  if (shares.selected && shares.cuts_result) {
    drawing.draw(area, photo, strip, options);
    return scale_alpha(*shares.selected, strip);
  }
  if (shares.mask) scale_alpha(*shares.mask, strip);
  if (!shares.selected) return drawing.draw(area, photo, strip, options);
  const FloatPlane& selected = *shares.selected;
  if (shares.is_alone) {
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

}  // namespace

void read_photo(const Drawing& drawing, const Source& photo, Rect strip, Pixels& out) {
  photo.read(intersect(strip.grown(drawing.photo_margin()), photo.bounds()), out);
}

void paint_strip(const Drawing& drawing, Rect area, const Pixels& photo, const Codec& codec,
                 const Masking& masking, Pixels& strip) {
  paint_shares(drawing, area, photo, codec, {masking, drawing, strip.rect()}, strip, {});
}

void paint_buffer(const Drawing& drawing, const Source& photo, const BufferSource& canvas,
                  const Destination& destination, const Progress& progress) {
  const Rect rect = destination.rect;
  const int height = strip_height(rect.width);
  Pixels other_photo;
  Pixels scratch;
  const bool reads_photo = &photo != &canvas || drawing.photo_margin() > 0;
  const int lower_count = static_cast<int>(destination.lower_parts.size());
  std::vector<Pixels> lower(lower_count);
  const auto paint_all = [&](Pixels& strip) {
    if (reads_photo) read_photo(drawing, photo, strip.rect(), other_photo);
    const Shares shares(destination.masking, drawing, strip.rect());
    const auto paint = [&](const Drawing& drawn, Pixels& onto, const DrawOptions& options) {
      paint_shares(drawn, drawing.geometry().area, reads_photo ? other_photo : onto, canvas.codec(),
                   shares, onto, options);
    };
    if (lower.empty()) return paint(drawing, strip, {});
    std::fill(lower.begin(), lower.end(), strip);

    const auto picture = [&](int left_out) -> Pixels& {
      return left_out == 0 ? strip : lower[left_out - 1];
    };
    if (drawing.map() == Map::kAll) {
      for (int i = 0; i <= lower_count; ++i)
        paint(drawing.showing(kEveryMap.at(i)), picture(i), {});
      return;
    }
    // Each part is what makes the difference between the picture with it and without it.
    Image covers = make_planes(lower_count, strip.rect().size());
    for (int i = 0; i <= lower_count; ++i)
      paint(drawing, picture(i),
            {.parts_left_out = i, .upper_cover = i < lower_count ? &covers[i] : nullptr});
    for (int i = 0; i < lower_count; ++i)
      separate_upper_part(canvas.codec(), covers[i], picture(i + 1), picture(i));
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
    for (int i = 0; i < lower_count; ++i)
      write(
          strip, [&](Pixels& pixels) { pixels = lower[i]; }, destination.lower_parts[i]);
  }
}

void copy_in_strips(const BufferSource& source, Rect rect, GeglBuffer* out, int left, int top) {
  Pixels scratch;
  for (const Rect strip : strips_of(rect)) {
    source.edit(
        strip, [](Pixels&) {}, out, left, top, scratch);
    gegl_buffer_flush(out);
  }
}

}  // namespace veneer
