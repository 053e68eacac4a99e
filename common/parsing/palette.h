// The few colours that a picture is limited to: "3", or "#f15060,#00a0d8,#22234a".
#pragma once

#include <span>
#include <string>
#include <vector>

#include "image/color.h"

namespace veneer {

inline constexpr int kMostInks = 4;
inline constexpr int kMostDyes = 32;

struct PaletteRequest {
  // 0 for no palette.
  int count = 0;
  // In sRGB. Empty if they are to be chosen from the picture.
  std::vector<Color> colors = {};
};

// An empty text is none, and so is "0". Throws TextFault.
PaletteRequest parse_palette(std::string_view text, int most = kMostDyes);

// As "#rrggbb".
std::string color_text(Color color);
std::string palette_text(std::span<const Color> colors);

}  // namespace veneer
