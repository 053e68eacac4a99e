// Raw frames have no times, so they go to the encoder in IVF, the simplest container that has: a
// header of 32 bytes, and 12 before each frame.
#include "video/streams.h"

#include "shared/text.h"

namespace veneer {
namespace {

using Arguments = Program::Arguments;

// Without the last, colours slip sideways at an odd width.
constexpr const char* kExactly = "flags=bicubic+accurate_rnd+full_chroma_int+full_chroma_inp";

// Version 5.1 renamed the option.
Arguments keeping_every_frame(const fs::path& log) {
  static const bool is_new =
      Program({"ffmpeg", "-hide_banner", "-h", "long"}, log).read_all().find("-fps_mode") !=
      std::string::npos;
  return {is_new ? "-fps_mode" : "-vsync", "passthrough"};
}

std::string filters_to_rgb(const Video& video) {
  const std::string scale =
      printed("scale=%d:%d:%s", video.size.width, video.size.height, kExactly);
  if (video.is_high_range()) {
    return "zscale=t=linear:npl=203,format=gbrpf32le,zscale=p=bt709,tonemap=mobius:desat=0,"
           "zscale=t=bt709,format=gbrp," +
           scale;
  }
  // Players take an unmarked video by its size.
  const bool is_hd = std::max(video.size.width, video.size.height) >= 1280;
  return scale + (video.matrix.empty() && is_hd ? ":in_color_matrix=bt709" : "");
}

Arguments decoding(const fs::path& path, const Video& video, const fs::path& log) {
  return Arguments{"ffmpeg", "-v", "error", "-nostdin", "-xerror"} + local_input(path) +
         keeping_every_frame(log) +
         Arguments{"-map",
                   "0:V:0",
                   "-vf",
                   filters_to_rgb(video),
                   "-enc_time_base",
                   printed("%d/%d", video.tick_over, video.tick_under),
                   "-pix_fmt",
                   "rgb24",
                   "-f",
                   "rawvideo",
                   "pipe:1"};
}

// H.264 plays everywhere, but at an odd size only with full chroma, which many players lack.
Arguments picture_codec(const Encoding& encoding, const Video& video) {
  const int quality = encoding.quality > 0 ? encoding.quality : 90;
  const bool is_odd = video.size.width % 2 != 0 || video.size.height % 2 != 0;
  if (encoding.container == "webm" || (is_odd && encoding.container != "mov")) {
    return {"-c:v",      "libvpx-vp9", "-crf",      std::to_string(63 - quality * 45 / 100),
            "-b:v",      "0",          "-row-mt",   "1",
            "-deadline", "good",       "-cpu-used", "5",
            "-pix_fmt",  "yuv420p"};
  }
  return {"-c:v",    "libx264",  "-crf",     std::to_string(51 - quality * 37 / 100),
          "-preset", "veryfast", "-pix_fmt", is_odd ? "yuv444p" : "yuv420p"};
}

Arguments picture_colors(const Video& video) {
  const auto tag = [&](const std::string& own) {
    return own.empty() || video.is_high_range() ? "bt709" : own.c_str();
  };
  return {"-vf",
          printed("scale=%s:out_color_matrix=bt709:out_range=tv,setsar=%s:65535,setparams=range=tv:"
                  "colorspace=bt709:color_primaries=%s:color_trc=%s",
                  kExactly, video.aspect.c_str(), tag(video.primaries), tag(video.curve))};
}

Arguments other_streams(const Encoding& encoding) {
  if (encoding.is_same_container)
    return {"-map", "1:a?", "-map", "1:s?", "-map", "1:t?", "-c:a", "copy", "-c:s", "copy"};
  if (encoding.container == "mkv") return {"-map", "1:a?", "-c:a", "copy"};
  return {"-map", "1:a?", "-c:a", encoding.container == "webm" ? "libopus" : "aac", "-b:a", "192k"};
}

Arguments container(const Encoding& encoding) {
  if (encoding.container == "mkv") return {"-f", "matroska"};
  if (encoding.container == "webm") return {"-f", "webm"};
  return {"-f", encoding.container, "-movflags", "+faststart"};
}

Arguments encoder_arguments(const Encoding& encoding, const Video& video, const fs::path& log) {
  return Arguments{"ffmpeg", "-v",    "error", "-copyts", "-protocol_whitelist",
                   "pipe",   "-f",    "ivf",   "-c:v",    "rawvideo",
                   "-i",     "pipe:0"} +
         local_input(encoding.input) + keeping_every_frame(log) +
         Arguments{"-map",
                   "0:v",
                   "-map_metadata:g",
                   encoding.keeps_metadata ? "1:g" : "-1",
                   "-enc_time_base:v",
                   printed("%d/%d", video.tick_over, video.tick_under)} +
         picture_colors(video) + picture_codec(encoding, video) + other_streams(encoding) +
         container(encoding) + Arguments{"file:" + to_name(encoding.output)};
}

// Lowest byte first.
void append_number(std::string& bytes, uint64_t number, int count) {
  for (int i = 0; i < count; ++i) bytes += static_cast<char>(number >> 8 * i & 0xff);
}

}  // namespace

Decoder::Decoder(const fs::path& path, const Video& video, const fs::path& log)
    : size_(video.size), ffmpeg_(decoding(path, video, log), log) {}

Pixels Decoder::next() {
  Pixels frame({Sample::kByte, 3, false}, Rect::of(size_));
  if (ffmpeg_.read({frame.data(), static_cast<std::size_t>(frame.stride() * size_.height)}))
    return frame;
  ffmpeg_.finish();
  refuse_damaged(ffmpeg_.complaints());
}

void Decoder::finish() {
  std::byte more{};
  if (ffmpeg_.read({&more, 1}) || !ffmpeg_.finish()) refuse_damaged(ffmpeg_.complaints());
}

Encoder::Encoder(const Encoding& encoding, const Video& video, const fs::path& log)
    : ffmpeg_(encoder_arguments(encoding, video, log), log) {
  std::string header("DKIF\0\0\x20\0RGB\x18", 12);
  append_number(header, video.size.width, 2);
  append_number(header, video.size.height, 2);
  append_number(header, video.tick_under, 4);
  append_number(header, video.tick_over, 4);
  append_number(header, 0, 8);
  send(std::as_bytes(std::span(header)));
}

void Encoder::put(const Pixels& frame, int64_t time) {
  const auto size = static_cast<std::size_t>(frame.stride() * frame.rect().height);
  std::string header;
  append_number(header, size, 4);
  append_number(header, time, 8);
  send(std::as_bytes(std::span(header)));
  send({frame.data(), size});
}

void Encoder::finish() {
  if (!ffmpeg_.finish()) refuse();
}

void Encoder::send(std::span<const std::byte> bytes) {
  if (!ffmpeg_.write(bytes)) refuse();
}

void Encoder::refuse() {
  ffmpeg_.finish();
  throw UserError(printed(_("The video could not be written. Choose another format, or install a "
                            "complete ffmpeg. ffmpeg says: %s"),
                          ffmpeg_.complaints().c_str()));
}

}  // namespace veneer
