// Between RGB bytes and the planes that most videos have: 8 bits, limited range, and one chroma
// sample for 2 x 2 pixels. ffmpeg's quick conversion darkens the picture by two levels, and its
// exact one takes several times as long as this. Both sides of the picture must be even.
#pragma once

#include <cstdint>

#include "image/pixels.h"

namespace veneer {

// The shares of red and blue in the luma.
struct YuvMatrix {
  double red;
  double blue;
};
inline constexpr YuvMatrix kBt601{0.299, 0.114};
inline constexpr YuvMatrix kBt709{0.2126, 0.0722};

using YuvPlanes = std::vector<uint8_t>;

inline std::size_t yuv_bytes(Size size) { return size.area() * 3 / 2; }

// `rgb` has its shape already.
void yuv_to_rgb(const YuvPlanes& planes, YuvMatrix matrix, Pixels& rgb);
void rgb_to_yuv(const Pixels& rgb, YuvMatrix matrix, YuvPlanes& planes);

}  // namespace veneer
