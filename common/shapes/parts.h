// What a figure is made of: one colour, areas of several, or photographs.
#pragma once

#include "shapes/figure.h"

namespace veneer {

// Fills in all that the figure says of those, from its coverage and colours.
void tell_parts_apart(Figure& figure);

}  // namespace veneer
