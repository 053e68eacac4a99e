#pragma once

#include "image/plane.h"

namespace veneer {

// Smooths levels until a printer's dots, or heavy grain, are gone. A clean photo stays as it is.
FloatPlane descreened(FloatPlane levels);

}  // namespace veneer
