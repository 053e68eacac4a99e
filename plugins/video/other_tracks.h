// What becomes of the tracks beside the picture.
#pragma once

#include "video/program.h"
#include "video/video.h"

namespace veneer {

struct TrackPlan {
  // For an ffmpeg whose second input is the source.
  Program::Arguments arguments;
  // For the user: what is changed or left out.
  std::vector<std::string> losses;
};

// `container` is mp4, mov, mkv or webm. Throws UserError if an encoder for the sound is missing.
TrackPlan plan_other_tracks(const Video& video, const std::string& container,
                            bool is_same_container);

}  // namespace veneer
