#include "video/encoder.h"

#include "image/yuv.h"
#include "messages/text.h"
#include "video/abilities.h"
#include "video/probe.h"
#include "video/raw_matroska.h"

namespace veneer {
namespace {

using Arguments = Program::Arguments;

bool is_sent_as_yuv(const Video& video) { return !video.has_odd_side(); }

bool has_held_ending(const Video& video) { return video.is_pause(video.end - video.times.back()); }

bool has_pauses(const Video& video) {
  const auto are_apart = [&](int64_t time, int64_t next) { return video.is_pause(next - time); };
  return has_held_ending(video) ||
         std::adjacent_find(video.times.begin(), video.times.end(), are_apart) != video.times.end();
}

// H.264 plays everywhere, but at an odd size only with full chroma, which many players lack.
Arguments picture_codec(const Encoding& encoding, const Video& video) {
  const int quality = encoding.quality > 0 ? encoding.quality : 90;
  if (encoding.container == "webm" || (video.has_odd_side() && encoding.container != "mov")) {
    require_encoder("libvpx-vp9");
    return {"-c:v",      "libvpx-vp9", "-crf",      std::to_string(63 - quality * 45 / 100),
            "-b:v",      "0",          "-row-mt",   "1",
            "-deadline", "good",       "-cpu-used", "5",
            "-pix_fmt",  "yuv420p"};
  }
  require_encoder("libx264");
  // Fine lines defeat the search of slower presets. This one takes a third less time than veryfast,
  // and nearly equals it at a CRF that is lower by 2. The simpler coding of its bits saves another
  // third, for the same picture in a file that is a tenth larger.
  return Arguments{"-c:v",     "libx264",
                   "-crf",     std::to_string(51 - quality * 39 / 100),
                   "-preset",  "superfast",
                   "-coder:v", "cavlc",
                   "-pix_fmt", video.has_odd_side() ? "yuv444p" : "yuv420p"} +
         // MP4 adds up the times of decoding, which reordered frames shift across a pause.
         (has_pauses(video) ? Arguments{"-bf", "0"} : Arguments{});
}

Arguments picture_colors(const Video& video) {
  const auto tag = [&](const std::string& own) {
    return own.empty() || video.is_high_range() ? "bt709" : own.c_str();
  };
  const std::string conversion =
      is_sent_as_yuv(video)
          ? ""
          : formatted("scale=%s:out_color_matrix=bt709:out_range=tv,", kExactScaling);
  return {"-vf",
          conversion + formatted("setsar=%s:65535,setparams=range=tv:colorspace=bt709:"
                                 "color_primaries=%s:color_trc=%s",
                                 video.aspect.c_str(), tag(video.primaries), tag(video.curve))};
}

Arguments result_tags(const Encoding& encoding, const Video& video) {
  Arguments arguments{"-map_metadata:g", encoding.keeps_metadata ? "1:g" : "-1"};
  // These describe the source's container.
  for (const char* blank : {"major_brand=", "minor_version=", "compatible_brands="})
    arguments.insert(arguments.end(), {"-metadata", blank});
  return arguments + Arguments{"-metadata", "timecode=" + video.timecode};
}

Arguments result_container(const Encoding& encoding, const Video& video) {
  if (encoding.container == "mkv") return {"-f", "matroska"};
  if (encoding.container == "webm") return {"-f", "webm"};
  // Fewer programs read tags in the free form, so it is used only where it is needed.
  const bool frees_tags = encoding.keeps_metadata && video.has_free_tags;
  return {"-f", encoding.container, "-movflags",
          frees_tags ? "+faststart+use_metadata_tags" : "+faststart"};
}

Arguments encoder_arguments(const Encoding& encoding, const Video& video) {
  return Arguments{"ffmpeg", "-v", "error", "-copyts"} +
         Arguments{"-protocol_whitelist", "pipe", "-f", "matroska", "-i", "pipe:0"} +
         (encoding.input.empty() ? Arguments() : local_input(encoding.input)) +
         keeping_every_frame() + Arguments{"-map", "0:v", "-enc_time_base:v", video.time_base} +
         picture_colors(video) + picture_codec(encoding, video) + encoding.other_tracks +
         result_tags(encoding, video) + result_container(encoding, video) +
         Arguments{"file:" + to_name(encoding.output)};
}

}  // namespace

Encoder::Encoder(const Encoding& encoding, const Video& video)
    : ffmpeg_(encoder_arguments(encoding, video)),
      writer_(std::async(std::launch::async, &Encoder::write_frames, this, std::cref(video))) {}

Encoder::~Encoder() {
  queue_.close();
  ffmpeg_.stop();
}

bool Encoder::write_frames(const Video& video) {
  const ClosingAtExit closing(queue_);
  const bool is_yuv = is_sent_as_yuv(video);
  const std::string start =
      matroska_start(video.size, is_yuv ? kYuvFourCc : kRgbFourCc, video.period);
  if (!ffmpeg_.write(std::as_bytes(std::span(start)))) return false;
  Pixels frame;
  YuvPlanes planes;
  std::span<const std::byte> bytes;
  for (const int64_t time : video.times) {
    if (!queue_.pop(frame)) return false;
    if (is_yuv) rgb_to_yuv(frame, kBt709, planes);
    bytes = is_yuv ? std::as_bytes(std::span(planes))
                   : std::span<const std::byte>(frame.data(), frame.stride() * video.size.height);
    if (!write_frame(bytes, time)) return false;
  }
  // Older ffmpegs give the last frame the usual length, so one that is held is shown again.
  return !has_held_ending(video) ||
         write_frame(bytes, std::max(video.end - video.period, video.times.back() + video.period));
}

bool Encoder::write_frame(std::span<const std::byte> bytes, int64_t time) {
  const std::string start = matroska_frame_start(bytes.size(), time);
  return ffmpeg_.write(std::as_bytes(std::span(start))) && ffmpeg_.write(bytes);
}

void Encoder::put(Pixels& frame) {
  // The queue closes early only when writing has failed, which finish() then reports.
  if (!queue_.push(frame)) finish();
}

void Encoder::finish() {
  queue_.close();
  const bool is_all_written = writer_.get();
  if (ffmpeg_.finish() && is_all_written) return;
  throw UserError(formatted(_("The video could not be written. Choose another format, or install a "
                              "complete ffmpeg. ffmpeg says: %s"),
                            ffmpeg_.complaints().c_str()));
}

}  // namespace veneer
