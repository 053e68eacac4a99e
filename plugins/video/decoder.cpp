#include "video/decoder.h"

#include <optional>

#include "image/yuv.h"
#include "messages/text.h"
#include "video/abilities.h"
#include "video/probe.h"

namespace veneer {
namespace {

// ffmpeg 4.4 does not tell whether H.264 is interlaced. Each frame's own mark then decides.
std::string deinterlacing(const Video& video) {
  constexpr int kLeastSide = 8;
  if (video.scan == Video::Scan::kProgressive ||
      std::min(video.size.width, video.size.height) < kLeastSide)
    return "";
  require_filter("bwdif");
  return formatted("bwdif=mode=send_frame:deint=%s,",
                   video.scan == Video::Scan::kInterlaced ? "all" : "interlaced");
}

std::string cropping(const Video& video) {
  const VideoMargins& margins = video.margins;
  if (margins == VideoMargins()) return "";
  return formatted("crop=iw-%d:ih-%d:%d:%d:exact=1,", margins.left + margins.right,
                   margins.top + margins.bottom, margins.left, margins.top);
}

std::string tone_mapping(const Video& video) {
  if (!video.is_high_range()) return "";
  require_filter("zscale");
  require_filter("tonemap");
  // zscale refuses a video that tells its curve and nothing else.
  return formatted(
      "setparams=colorspace=%s:color_primaries=%s,zscale=t=linear:npl=203,format=gbrpf32le,"
      "zscale=p=bt709,tonemap=mobius:desat=0,zscale=t=bt709,format=gbrp,",
      video.matrix.empty() ? "bt2020nc" : "auto", video.primaries.empty() ? "bt2020" : "auto");
}

// Players take an unmarked video by its size.
std::string matrix_of(const Video& video) {
  if (!video.matrix.empty()) return video.matrix;
  return std::max(video.size.width, video.size.height) >= 1280 ? "bt709" : "smpte170m";
}

// The matrix, if the frames are of the usual kind that is converted here and not by ffmpeg.
std::optional<YuvMatrix> own_conversion(const Video& video) {
  const bool is_usual = video.pixel_format == "yuv420p" || video.pixel_format == "yuvj420p";
  if (!is_usual || video.has_odd_side() || video.is_high_range()) return {};
  const std::string matrix = matrix_of(video);
  if (matrix == "bt709") return kBt709;
  if (matrix == "smpte170m" || matrix == "bt470bg") return kBt601;
  return {};
}

// It also holds a video whose size changes midway to its first one.
std::string scaling(const Video& video) {
  const std::string scale =
      formatted("scale=%d:%d:%s", video.size.width, video.size.height, kExactScaling);
  if (own_conversion(video)) return scale + ":out_range=tv";
  const bool is_unmarked = video.matrix.empty() && !video.is_high_range();
  return is_unmarked ? scale + ":in_color_matrix=" + matrix_of(video) : scale;
}

Program::Arguments decoder_arguments(const fs::path& path, const Video& video) {
  return Program::Arguments{"ffmpeg", "-v", "error", "-nostdin", "-xerror"} + local_input(path) +
         keeping_every_frame() +
         Program::Arguments{"-map", formatted("0:%d", video.picture.index)} +
         Program::Arguments{"-vf", deinterlacing(video) + cropping(video) + tone_mapping(video) +
                                       scaling(video) +
                                       // The times are not used, but equal ones would be an error.
                                       ",settb=1/25,setpts=N"} +
         Program::Arguments{"-enc_time_base", "1/25", "-pix_fmt",
                            own_conversion(video) ? "yuv420p" : "rgb24"} +
         // Unbuffered, a frame is written in one piece.
         Program::Arguments{"-avioflags", "direct", "-f", "rawvideo", "pipe:1"};
}

[[noreturn]] void refuse_as_miscounted() {
  throw UserError(
      _("The video's frames are not those that its index lists. Export it again, or "
        "convert it with ffmpeg first."));
}

}  // namespace

Decoder::Decoder(const fs::path& path, const Video& video)
    : ffmpeg_(decoder_arguments(path, video)),
      reader_(std::async(std::launch::async, &Decoder::read_frames, this, std::cref(video))) {}

Decoder::~Decoder() {
  queue_.close();
  ffmpeg_.stop();
}

void Decoder::read_frames(const Video& video) {
  const ClosingAtExit closing(queue_);
  const std::optional<YuvMatrix> matrix = own_conversion(video);
  YuvPlanes planes(matrix ? yuv_bytes(video.size) : 0);
  Pixels frame;
  do {
    frame.reshape({Sample::kByte, 3, false}, Rect::of(video.size));
    const std::span<std::byte> rgb(frame.data(), frame.stride() * video.size.height);
    if (!ffmpeg_.read(matrix ? std::as_writable_bytes(std::span(planes)) : rgb)) return;
    if (matrix) yuv_to_rgb(planes, *matrix, frame);
  } while (queue_.push(frame));
}

void Decoder::await_ffmpeg() {
  reader_.get();
  if (!ffmpeg_.finish()) refuse_unread(ffmpeg_.complaints());
}

void Decoder::next(Pixels& frame) {
  if (queue_.pop(frame)) return;
  await_ffmpeg();
  if (ffmpeg_.has_complained()) refuse_unread(ffmpeg_.complaints());
  refuse_as_miscounted();
}

void Decoder::finish() {
  if (Pixels more; queue_.pop(more)) refuse_as_miscounted();
  await_ffmpeg();
}

}  // namespace veneer
