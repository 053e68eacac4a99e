// Where ffmpeg and ffprobe are. The first place that has both counts: the folder in VENEER_FFMPEG,
// the one chosen in Apply to Folder, the plug-in's own, and the PATH.
#pragma once

#include <string>

namespace veneer {

// The whole path of either program, or nothing if they are missing.
std::string find_ffmpeg(const std::string& program = "ffmpeg");

// How to get them on this system.
const char* advice_on_ffmpeg();

// Empty if none is chosen.
std::string chosen_ffmpeg_folder();
// Throws UserError if it is not empty and lacks them, itself and in its folder "bin".
void choose_ffmpeg_folder(const std::string& folder);

}  // namespace veneer
