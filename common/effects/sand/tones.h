#pragma once

#include <array>

namespace veneer::sand {

// For each tone, the level to give the method so that its grain averages that tone. Black and white
// stop a little short, so that they have some grain too.
const std::array<float, 256>& levels_for_tones();

}  // namespace veneer::sand
