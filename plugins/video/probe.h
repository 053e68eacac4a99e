// Asking ffprobe about a video file.
#pragma once

#include "runtime/progress.h"
#include "video/program.h"
#include "video/video.h"

namespace veneer {

// The arguments that open a file as a local video and nothing else, whatever its name or contents.
Program::Arguments local_input(const fs::path& path);

// Throws UserError for a file that is no video, is cut short, is beyond the limits, or has a codec
// that ffmpeg cannot read. `progress` stays at 0, and serves to cancel.
Video probe_video(const fs::path& path, const Progress& progress);

// For a program that has failed on the file. It says "damaged" only if the complaints do.
[[noreturn]] void refuse_unread(const std::string& complaints);

}  // namespace veneer
