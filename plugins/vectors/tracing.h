// A print's ink as curves.
#pragma once

#include "engine/phases.h"
#include "vectors/machine_paths.h"

namespace veneer {

struct Tracing {
  // The photo's bounds. The paths count from their corner.
  Rect bounds;
  // In the order of printing.
  std::vector<Paths> inks = {};
  // In steps, if the inks are a pen's strokes; 0 if they are filled.
  double pen_width = 0;
  // Where the photo is not clear. A pen has none, since a plotter would draw round it.
  Paths paper = {};
  // Empty unless the settings ask for one.
  Paths cut_line = {};
};

// Besides the cut line.
enum class Traced { kNothing, kInk, kInkAndPaper };

// The drawing must give its ink, and cover the photo. `selection` is null if nothing is selected.
Tracing trace(const Drawing& drawing, const Source& photo, const Source* selection, Traced parts,
              const Progress& progress = {});

}  // namespace veneer
