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

enum class Traced { kInk, kInkAndPaper };

// The drawing must give its ink, and cover the photo. `selection` is null if nothing is selected.
Tracing trace(const Drawing& drawing, const Source& photo, const Source* selection, Traced parts,
              const Progress& progress = {});

}  // namespace veneer
