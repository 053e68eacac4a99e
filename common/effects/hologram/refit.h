#pragma once

#include "image/plane.h"
#include "runtime/progress.h"

namespace veneer::hologram {

// Runs equations 1 to 7 `iterations` times on an RGB image.
Image refit(Image image, int radius, int iterations, const Progress& progress = {});

}  // namespace veneer::hologram
