// A plate as a pen draws it. Every line has one width, so tones come from how many are drawn: first
// along the method's stripes, and then across them.
#pragma once

#include "effects/stripes/plate.h"

namespace veneer::stripes {

// Finish::plot for a plate, and for a portrait's.
std::vector<Plot> plot_plate(const Pattern& pattern, const Settings& settings, float scale);
std::vector<Plot> plot_face_plate(const Pattern& pattern, const Settings& settings, float scale);

}  // namespace veneer::stripes
