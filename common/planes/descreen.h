#pragma once

#include "image/plane.h"

namespace veneer {

// Smooths levels until a printer's dots, or heavy grain, are gone. A clean photo stays as it is.
FloatPlane descreened(FloatPlane levels);
// If not, that changes nothing.
bool has_dots(const FloatPlane& levels);

}  // namespace veneer
