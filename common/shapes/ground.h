// A shape on a plain, opaque ground.
#pragma once

#include "shapes/figure.h"
#include "shapes/levels.h"

namespace veneer {

// The colour that most of the border has, if something else lies on it; or else the paper under
// lettering. It has neither `gain` nor `solid` yet.
std::optional<Ground> find_ground(const Image& colors);

// Gives the figure its coverage and its ground, and takes that out of its colours.
void lift_from_ground(Ground ground, Figure& figure);
// Completes the ground, if there is one, once the figure's photographs are known.
void settle_on_ground(Figure& figure);

}  // namespace veneer
