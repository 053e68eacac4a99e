#pragma once

#include <istream>

namespace veneer {

// Whether an MP4, MOV or Matroska file ends within a part whose size it has announced. ffmpeg reads
// such a file as far as it goes, and succeeds.
bool is_cut_short(std::istream& file);

}  // namespace veneer
