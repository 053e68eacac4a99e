// The few colours that stand for a picture's many.
#pragma once

#include "colors/flat_colors.h"

namespace veneer {

// The colours of a picture at other tones, in levels. Rare ones weigh more than their area, since
// an eye or a collar matters more than one more shade of the wall.
std::vector<WeightedColor> colors_in(const Image& image, const FloatPlane& tones,
                                     const FloatPlane& weights);

// At most `count` means (Lloyd, "Least Squares Quantization in PCM", 1982).
std::vector<WeightedColor> clusters_of(const std::vector<WeightedColor>& colors, int count);

// At most `count` of the colours themselves.
std::vector<WeightedColor> most_telling(const std::vector<WeightedColor>& colors, int count);

}  // namespace veneer
