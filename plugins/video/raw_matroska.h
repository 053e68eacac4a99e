// Raw frames have neither times nor a rate, so they go to the encoder in the least of Matroska that
// tells both. From the rate come the H.264 level and the length of the last frame.
#pragma once

#include "video/video.h"

namespace veneer {

inline constexpr const char* kRgbFourCc = "RGB\x18";
inline constexpr const char* kYuvFourCc = "I420";

// What comes before all frames. Times are in nanoseconds.
std::string matroska_start(Size size, const char* four_cc, int64_t period);
// What comes before each.
std::string matroska_frame_start(std::size_t bytes, int64_t time);

}  // namespace veneer
