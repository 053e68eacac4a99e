// A shadow or a glow that is part of a cut-out's pixels.
#pragma once

#include "shapes/figure.h"

namespace veneer {

// Takes it out of the figure's coverage and colours, if the figure has one.
void lift_from_halo(Figure& figure);

}  // namespace veneer
