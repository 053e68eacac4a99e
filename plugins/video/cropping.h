// The margins that an MP4, MOV or Matroska file tells players to cut off.
#pragma once

#include <string_view>

#include "video/video.h"

namespace veneer {

struct Cropping {
  VideoMargins margins;
  // The shape that Matroska gives what is left. Empty if it is not told.
  Size display;
};

// Of the first picture track. ffmpeg knows of them only from version 7.1. Any bytes are safe.
Cropping read_cropping(std::string_view file);

}  // namespace veneer
