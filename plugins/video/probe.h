// What ffprobe tells of a video file.
#pragma once

#include "image/rect.h"
#include "video/program.h"

namespace veneer {

struct Video {
  // Upright.
  Size size;
  // The shape of a pixel, as "4/3".
  std::string aspect;
  // When each frame shows, in ticks of `tick_over` / `tick_under` seconds.
  std::vector<int64_t> times;
  int tick_over = 1;
  int tick_under = 1000;
  // In ffmpeg's words; empty where the file does not tell.
  std::string matrix;
  std::string primaries;
  std::string curve;
  int depth = 8;
  bool has_alpha = false;

  bool is_high_range() const { return curve == "smpte2084" || curve == "arib-std-b67"; }
};

bool has_ffmpeg();

// The arguments that open a file as a local video and nothing else, whatever its name or contents.
Program::Arguments local_input(const fs::path& path);

// Throws UserError for a file that is no video, or is cut short.
Video probe_video(const fs::path& path, const fs::path& log);

[[noreturn]] void refuse_damaged(const std::string& complaints);

}  // namespace veneer
