#pragma once

#include "image/plane.h"

namespace veneer {

// Whether these levels show a printer's dots, or heavy grain.
bool has_dots(const FloatPlane& levels);
// Smooths such levels until those are gone.
FloatPlane descreened(FloatPlane levels);

}  // namespace veneer
