// The plain colours of a logo, a sign or a drawing.
#pragma once

#include "colors/ycc.h"

namespace veneer {

struct WeightedColor {
  Ycc color;
  float weight;
};

// In all of this folder, `weights` says how much each pixel counts, as a rule 1. If it is empty,
// all count alike.

// The colours that fill areas without any texture, the commonest first.
std::vector<WeightedColor> flat_colors_of(const Image& image, const FloatPlane& weights = {});

struct Graphic {
  // Whether there is little else but those colours, their edges and thin lines.
  bool is_one = false;
  // Those colours if so, and if they are more than a ground for thin lines; otherwise none.
  std::vector<WeightedColor> colors;
};

Graphic as_graphic(const Image& image, const FloatPlane& weights);

// The number of the colour that this one is, within the noise of a JPEG file; or -1.
int index_among(const std::vector<WeightedColor>& flat, Ycc color);

}  // namespace veneer
