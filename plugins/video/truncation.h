#pragma once

#include <string_view>

namespace veneer {

// Whether an MP4, MOV or Matroska file ends within a part whose size it has announced. ffmpeg reads
// such a file as far as it goes, and succeeds.
bool is_cut_short(std::string_view file);

}  // namespace veneer
