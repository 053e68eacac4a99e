#pragma once

#include "gimp/api.h"
#include "headers/header.h"

namespace veneer {

// Gives a loaded image the colours that its PNG tells. GIMP 2.10 takes every PNG without a profile
// for sRGB, and GIMP 3 reads only gAMA and cHRM. Returns false on failure.
bool assign_profile(Document image, const Colorimetry& told);

}  // namespace veneer
