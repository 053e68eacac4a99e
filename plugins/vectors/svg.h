// A tracing as an SVG document.
#pragma once

#include "engine/printing.h"
#include "vectors/tracing.h"

namespace veneer {

struct Page {
  InkAndPaper colors;
  // Pixels for each inch, across and down.
  Place resolutions;
  std::string title;
};

// In millimetres, with an Inkscape layer for the paper, each ink and the cut line.
std::string as_print(const Tracing& tracing, const Page& page);
// The same page with nothing but one ink.
std::string as_plate(const Tracing& tracing, const Page& page, int ink);

// Some of its paths in the image's own pixels, for GIMP to import.
std::string as_outlines(const Tracing& tracing, const Paths& paths);

}  // namespace veneer
