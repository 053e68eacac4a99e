// A tracing as an SVG document.
#pragma once

#include "paths/strokes.h"
#include "vectors/tracing.h"

namespace veneer {

// The ink on its paper, in millimetres. `resolutions` are pixels for each inch, across and down.
std::string as_print(const Tracing& tracing, const Settings& settings, Place resolutions,
                     const std::string& title);

// The ink alone, in the image's own pixels, for GIMP to import.
std::string as_outlines(const Tracing& tracing);

}  // namespace veneer
