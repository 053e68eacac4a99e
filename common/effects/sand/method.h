// The method, for the finishes that build on it.
#pragma once

#include "engine/finish.h"

namespace veneer::sand {

// The method's grains for a plane of levels, which they replace.
void scatter(FloatPlane& levels, const Settings& settings, const Progress& progress);

}  // namespace veneer::sand
