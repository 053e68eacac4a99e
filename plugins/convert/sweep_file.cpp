// A still, as an animation or a video in which the light moves.
#include "convert/fitting.h"
#include "convert/loading.h"
#include "convert/picture_file.h"
#include "gimp/sweep.h"
#include "messages/text.h"
#include "system/paths.h"
#include "video/encoder.h"

namespace veneer {
namespace {

// An odd row or column is left out, since only an even size plays everywhere.
Losses write_video(Document image, const std::vector<Item>& frames, const Conversion& conversion) {
  Losses losses;
  fit_to_format(image, {}, conversion.format, losses);
  const auto even = [](int length) { return std::max(length / 2 * 2, 1); };
  const Size size = api::canvas_of(image).size();
  Video video;
  video.size = {even(size.width), even(size.height)};
  video.period = int64_t{1'000'000} * sweep_milliseconds(conversion.settings);
  for (std::size_t i = 0; i < frames.size(); ++i)
    video.times.push_back(std::exchange(video.end, video.end + video.period));
  Encoder encoder({.input = {},
                   .output = conversion.output,
                   .container = conversion.format.name(),
                   .other_tracks = {},
                   .quality = conversion.options.quality,
                   .keeps_metadata = false},
                  video);
  Pixels pixels;
  for (const Item frame : frames) {
    conversion.progress.report(0.8);
    pixels.reshape({}, Rect::of(video.size));
    fetch_from(Ref<GeglBuffer>(gimp_drawable_get_buffer(frame)).get())(
        pixels.rect(), babl_format("R'G'B' u8"), pixels.data());
    encoder.put(pixels);
  }
  encoder.finish();
  return losses;
}

}  // namespace

Losses convert_to_sweep(const Conversion& conversion) {
  const Format& format = conversion.format;
  const Format* own = find_format(extension_of(conversion.input));
  const bool is_video = own != nullptr && own->has(Format::kVideo);
  const Header source = is_video ? Header() : read_header(conversion.input);
  if (is_video || source.is_animated || source.pages() > 1)
    throw UserError(_("Moving light is made from a single picture. Do this file without sweep."));
  PictureFile file(conversion.input, source, format, conversion.options.scaling);
  const std::vector<Item> frames =
      turn_into_sweep(file.image(), merged(file.image()), file.suited(conversion.settings),
                      conversion.progress.part(0.1, 0.7));
  if (format.has(Format::kVideo)) return write_video(file.image(), frames, conversion);
  file.mark_as_loop();
  return file.save(conversion);
}

}  // namespace veneer
