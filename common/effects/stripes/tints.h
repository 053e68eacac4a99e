// A print in several inks. The key is engraved as one ink would be, and the others, its tints, are
// ruled beneath it at angles of their own.
#pragma once

#include "effects/stripes/plate.h"

namespace veneer::stripes {

// Gives a plate its palette and its tints, and makes its tone and edges the key's. `colors` and
// `tones` are levels, and `weights` says how much each pixel counts when the inks are chosen.
void separate_inks(const Image& colors, const FloatPlane& tones, const FloatPlane& weights,
                   const Job& job, Pattern& plate);

}  // namespace veneer::stripes
