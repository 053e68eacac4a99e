// What a figure is made of: one colour, areas of several, or photographs.
#pragma once

#include "shapes/figure.h"

namespace veneer {

// Sets the figure's fields that describe them, from its coverage and colours.
void tell_parts_apart(Figure& figure);

}  // namespace veneer
