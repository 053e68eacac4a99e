// The method, for the finishes that build on it.
#pragma once

#include "engine/finish.h"

namespace veneer::hologram {

// The film in red, green and blue, even for a gray photo.
Image melt(Image photo, const Job& job);

}  // namespace veneer::hologram
