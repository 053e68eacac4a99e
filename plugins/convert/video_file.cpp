// Frames stream through the core, and only those that it looks at together are held.
#include <libgimp/gimp.h>

#include "animation/clip.h"
#include "convert/conversion.h"
#include "messages/text.h"
#include "video/decoder.h"
#include "video/encoder.h"
#include "video/other_tracks.h"
#include "video/probe.h"

namespace veneer {
namespace {

// Its buffer goes back to `spare` once the clip lets go of it.
struct DecodedFrame {
  DecodedFrame(Decoder& decoder, Pixels& spare) : pixels(std::exchange(spare, {})), spare(spare) {
    decoder.next(pixels);
  }
  ~DecodedFrame() { spare = std::move(pixels); }

  Pixels pixels;
  MemorySource source{pixels};
  Pixels& spare;
};

Losses losses_of(const Video& video, const Settings& settings, const TrackPlan& tracks) {
  Losses losses = tracks.losses;
  if (video.is_high_range() || video.depth > 8) {
    losses.emplace_back(
        _("The result is an ordinary 8-bit video, without HDR. To keep more, save "
          "the frames as 16-bit TIFF and do those."));
  }
  if (video.has_alpha || settings.needs().alpha) {
    losses.emplace_back(
        _("The video's transparency was not kept. To keep it, make it an animated WebP."));
  }
  return losses;
}

}  // namespace

Losses convert_video(const Conversion& conversion) {
  const Settings& settings = conversion.settings;
  if (conversion.blends())
    throw UserError(_("A video takes no blend mode. Use amount to let the original through."));
  if (settings.needs().resolution)
    throw UserError(_("A video has no size on paper. Give line-spacing in pixels, such as 6px."));
  const Video video = probe_video(conversion.input, conversion.progress);
  const auto count = static_cast<int>(video.times.size());
  const ClipPlan plan = plan_video(settings, video.size, count);
  const std::string container = conversion.format.name();
  const TrackPlan tracks = plan_other_tracks(
      video, container, find_format(extension_of(conversion.input)) == &conversion.format);
  Decoder decoder(conversion.input, video);
  Encoder encoder({.input = conversion.input,
                   .output = conversion.output,
                   .container = container,
                   .other_tracks = tracks.arguments,
                   .quality = conversion.options.quality,
                   .keeps_metadata = gimp_export_exif() != FALSE},
                  video);

  Pixels spare;
  Pixels calmed;
  Pixels canvas;
  const auto read = [&](int) {
    const auto frame = std::make_shared<DecodedFrame>(decoder, spare);
    return FrameSource(frame, &frame->source);
  };
  Clip clip(plan, read, nullptr, conversion.progress);
  while (const std::optional<ClipFrame> frame = clip.next()) {
    const bool is_calmed = frame->photo != frame->original;
    frame->original->read(Rect::of(video.size), canvas);
    if (is_calmed) frame->photo->read(canvas.rect(), calmed);
    frame->drawing.draw(is_calmed ? calmed : canvas, canvas);
    encoder.put(canvas);
    conversion.progress.report((frame->number + 1.0) / count);
  }
  decoder.finish();
  encoder.finish();
  return losses_of(video, settings, tracks);
}

}  // namespace veneer
