#include "video/probe.h"

#include <cstdio>
#include <set>

#include "messages/text.h"
#include "system/mapped_file.h"
#include "video/abilities.h"
#include "video/ffprobe_output.h"
#include "video/truncation.h"

namespace veneer {
namespace {

[[noreturn]] void refuse_as_too_long() {
  throw UserError(formatted(_("The video has more than %d frames, which is the limit. Cut it into "
                              "parts."),
                            kMostVideoFrames));
}

void check_frame_size(Size size) {
  if (size.area() <= int64_t{kMostVideoMegapixels} * 1'000'000 &&
      std::max(size.width, size.height) <= kLongestVideoSide)
    return;
  throw UserError(formatted(_("The video has %d x %d pixels, and the limit is %d megapixels and %d "
                              "pixels on a side. Scale it down first."),
                            size.width, size.height, kMostVideoMegapixels, kLongestVideoSide));
}

std::string ask_ffprobe(const fs::path& path, const Program::Arguments& question,
                        const Progress& progress) {
  Program ffprobe(Program::Arguments{"ffprobe", "-v", "error"} + question + local_input(path));
  std::string answer;
  for (std::string part = ffprobe.read_some(); !part.empty(); part = ffprobe.read_some()) {
    answer += part;
    // No frame's line is that long.
    if (answer.size() > std::size_t{100} * kMostVideoFrames) refuse_as_too_long();
    progress.report(0);
  }
  if (!ffprobe.finish()) refuse_unread(ffprobe.complaints());
  return answer;
}

Video within_video_limits(Video video) {
  check_frame_size(video.size);
  if (std::max<int64_t>(video.announced_frames, std::ssize(video.times)) > kMostVideoFrames)
    refuse_as_too_long();
  return video;
}

// Listing packets is quick. But others, such as VP8, have packets that show no frame, and a packet
// of an interlaced video may hold half of one.
bool has_frame_in_each_packet(const Video& video) {
  static const std::set<std::string> codecs{"h264", "hevc", "av1", "prores", "dnxhd", "mjpeg"};
  return video.scan != Video::Scan::kInterlaced && codecs.contains(video.picture.codec);
}

Program::Arguments listing_times(const Video& video) {
  const Program::Arguments listing{"-select_streams", std::to_string(video.picture.index), "-of",
                                   "compact", "-show_entries"};
  if (has_frame_in_each_packet(video))
    return listing + Program::Arguments{"packet=pts,duration,flags"};
  // Version 6 renamed pkt_duration, and names that ffprobe does not know are ignored.
  return listing +
         Program::Arguments{"frame=best_effort_timestamp,pkt_duration,duration", "-threads", "0"};
}

[[noreturn]] void refuse_as_no_video() {
  throw UserError(_("The file holds no moving picture. Give a video."));
}

}  // namespace

Program::Arguments local_input(const fs::path& path) {
  // A playlist with a video's name could open other files, so only these containers are read.
  return {"-protocol_whitelist", "file", "-format_whitelist",
          "mov,matroska",        "-i",   "file:" + to_name(path)};
}

void refuse_unread(const std::string& complaints) {
  const auto says = [&](const char* words) { return complaints.find(words) != std::string::npos; };
  // ffprobe tells a size that is beyond its own limit only in this way.
  if (const std::size_t at = complaints.find("Picture size "); at != std::string::npos) {
    Size size;
    std::sscanf(complaints.c_str() + at, "Picture size %9dx%9d", &size.width, &size.height);
    check_frame_size(size);
  }
  if (says("not on whitelist")) {
    throw UserError(
        _("Despite its name, the file is no MP4, MOV, MKV or WebM. Convert it to one "
          "of those first."));
  }
  if (says("Invalid data") || says("Invalid NAL") || says("orrupt") || says("while decoding") ||
      says("End of file")) {
    throw UserError(
        formatted(_("The video is damaged or cut short. Copy it again from where it came. "
                    "ffmpeg says: %s"),
                  complaints.c_str()));
  }
  throw UserError(formatted(_("ffmpeg could not read the video. Try a newer ffmpeg, or export the "
                              "video again. ffmpeg says: %s"),
                            complaints.c_str()));
}

Video probe_video(const fs::path& path, const Progress& progress) {
  // Whole sections are asked for, since the names of their parts differ between versions.
  const Program::Arguments sections{"-show_streams", "-show_format", "-of", "flat"};
  // The header alone comes first, for ffprobe otherwise decodes a frame of whatever size.
  within_video_limits(parse_ffprobe_output(
      ask_ffprobe(path, sections + Program::Arguments{"-nofind_stream_info"}, progress)));
  const MappedFile file(path);
  if (is_cut_short(file.bytes()))
    throw UserError(_("The video is damaged: it is cut short. Copy it again from where it came."));

  const std::string streams = ask_ffprobe(path, sections, progress);
  const Video untimed = within_video_limits(parse_ffprobe_output(streams));
  if (untimed.picture.kind != VideoTrack::kPicture) refuse_as_no_video();
  require_decoder(untimed.picture.codec.empty() ? untimed.picture.tag : untimed.picture.codec);
  Video video = within_video_limits(parse_ffprobe_output(
      streams + ask_ffprobe(path, listing_times(untimed), progress), read_cropping(file.bytes())));
  if (video.times.empty() || video.size.area() <= 0) refuse_as_no_video();
  return video;
}

}  // namespace veneer
