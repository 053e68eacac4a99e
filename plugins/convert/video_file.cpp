// Frames stream through the core, and only those that it looks at together are held.
#include <libgimp/gimp.h>

#include <map>

#include "animation/clip.h"
#include "animation/video_plan.h"
#include "convert/conversion.h"
#include "engine/printing.h"
#include "messages/text.h"
#include "parsing/spacing.h"
#include "settings/limits.h"
#include "video/decoder.h"
#include "video/encoder.h"
#include "video/other_tracks.h"
#include "video/probe.h"

namespace veneer {
namespace {

struct HeldFrame {
  explicit HeldFrame(Pixels own) : pixels(std::move(own)), source(pixels) {}
  Pixels pixels;
  MemorySource source;
};

Losses losses_of(const Video& video, const Settings& settings, const TrackPlan& tracks) {
  Losses losses = tracks.losses;
  if (video.is_high_range() || video.depth > 8) {
    losses.emplace_back(
        _("The result is an ordinary 8-bit video, without HDR. To keep more, save "
          "the frames as 16-bit TIFF and do those."));
  }
  if (video.has_alpha || clears_paper(settings)) {
    losses.emplace_back(
        _("The video's transparency was not kept. To keep it, make it an animated WebP."));
  }
  return losses;
}

}  // namespace

Losses convert_video(const Conversion& conversion) {
  const Settings& asked = conversion.settings;
  if (conversion.blends())
    throw UserError(_("A video takes no blend mode. Use amount to let the original through."));
  const Print* print = asked.finish().print;
  if (print != nullptr && parse_spacing(asked[print->spacing]).unit != SpacingUnit::kPixels)
    throw UserError(_("A video has no size on paper. Give line-spacing in pixels, such as 6px."));
  const Video video = probe_video(conversion.input, conversion.progress);
  const VideoPlan plan = plan_video(asked, video.size);
  const Settings& settings = plan.settings;
  const Geometry& geometry = plan.geometry;
  const auto count = static_cast<int>(video.times.size());
  check_limits(settings, geometry, count);
  const std::string container = conversion.format.name();
  const TrackPlan tracks = plan_other_tracks(
      video, container, find_format(extension_of(conversion.input)) == &conversion.format);
  Decoder decoder(conversion.input, video);
  Encoder encoder({.input = conversion.input,
                   .output = conversion.output,
                   .container = container,
                   .other_tracks = tracks.arguments,
                   .quality = conversion.quality,
                   .keeps_metadata = gimp_export_exif() != FALSE},
                  video);

  std::map<int, HeldFrame> held;
  Pixels spare;
  const auto photo = [&](int number) -> const Source& { return held.at(number).source; };
  const auto read = [&](int number) {
    decoder.next(spare);
    held.emplace(number, std::exchange(spare, {}));
    return read_working(photo(number), nullptr, geometry, settings.finish());
  };
  Pixels calmed;
  Pixels canvas;
  const auto write = [&](int number, const FramePattern& grown) {
    for (; held.begin()->first < grown.around.first; held.erase(held.begin()))
      spare = std::move(held.begin()->second.pixels);
    // A copy, since later frames may be calmed with this one.
    canvas = held.at(number).pixels;
    if (grown.calms()) CalmedPhoto(photo, number, grown.around).read(geometry.area, calmed);
    render(grown.pattern, geometry, settings, geometry.area, grown.calms() ? calmed : canvas,
           canvas);
    encoder.put(canvas);
    conversion.progress.report((number + 1.0) / count);
  };
  grow_clip(count, read, write, plan.job(conversion.progress));
  decoder.finish();
  encoder.finish();
  return losses_of(video, settings, tracks);
}

}  // namespace veneer
