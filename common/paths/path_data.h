// SVG path data, such as "M0.1,0.1L0.9,0.9", in fractions of a layer.
#pragma once

#include <string>
#include <string_view>

#include "paths/strokes.h"

namespace veneer {

// No point may lie further from the layer's corner.
inline constexpr double kFurthestPlace = 10;

// Every command of SVG 1.1 is understood, and curves become short straight pieces. Each stroke has
// two corners or more. Throws TextFault.
std::vector<Stroke> parse_path_data(std::string_view text);

// To four places, without spaces.
std::string path_data_of(const std::vector<Stroke>& strokes);

// The same path as a single word.
std::string without_spaces(std::string_view path_data);

}  // namespace veneer
