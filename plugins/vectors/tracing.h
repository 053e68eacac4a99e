// A print's ink as curves.
#pragma once

#include "engine/phases.h"
#include "vectors/bitmap.h"

namespace veneer {

struct Tracing {
  // The photo's bounds. The outlines count from their corner, in pixels so many times as small.
  Rect bounds;
  int magnification;
  Outlines ink;
  // Where the photo is not clear.
  Outlines paper;
};

// The finish must be one that can_be_traced. `selection` is null if nothing is selected. Throws as
// check_limits does.
Tracing trace(const Source& photo, const Source* selection, const Settings& settings,
              const Progress& progress = {});

}  // namespace veneer
