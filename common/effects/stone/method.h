// The method, for the finishes that build on it.
#pragma once

#include "engine/finish.h"

namespace veneer::stone {

// Replaces each channel by its bands.
void grow_bands(Image& photo, const Job& job);

// The bands' brightness against their surroundings, in levels around 127.5, with about the same
// contrast everywhere.
FloatPlane relief(const Image& bands);

int reach(const Settings& settings);

}  // namespace veneer::stone
