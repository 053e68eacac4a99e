// The paper under lettering, where the border does not tell it: in a photograph of a sheet, whose
// light is uneven, or in a picture that is cropped to the letters.
#pragma once

#include "shapes/figure.h"
#include "shapes/levels.h"

namespace veneer {

// `even` is the colour of most of the border, if it has one. Nothing is found where that will do.
std::optional<Ground> find_paper(const Image& colors, const std::optional<Levels>& even);

}  // namespace veneer
