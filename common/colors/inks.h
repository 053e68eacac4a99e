// A picture in a few opaque inks, which lie side by side on the paper and mix in the eye.
#pragma once

#include "colors/flat_colors.h"

namespace veneer {

// The paper, and then the inks in the order of printing. The last is the key: the one that is
// furthest from the paper in lightness.
using InkSet = std::vector<Ycc>;

// At most `count` inks whose mixtures come nearest to these colours of a photo.
std::vector<Ycc> inks_for(const std::vector<WeightedColor>& colors, Ycc paper, int count);

// For each ink, the share of the paper that it must cover before later ones cover it in turn. With
// `tones`, the colours get those, from the darkest of the set to the lightest.
Image separated(const Image& image, const FloatPlane* tones, const InkSet& set);

}  // namespace veneer
