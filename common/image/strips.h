// A picture's rows, in portions that are small enough to hold.
#pragma once

#include <vector>

#include "image/pixels.h"

namespace veneer {

// Rows to move at a time: about a megapixel, in whole rows of GIMP's tiles.
inline int strip_height(int width) { return round_up(divide_up(1 << 20, width), 128); }

// From the top.
inline std::vector<Rect> strips_of(Rect rect) {
  std::vector<Rect> strips;
  for (int y = rect.y; !rect.empty() && y < rect.bottom(); y = strips.back().bottom())
    strips.push_back(intersect({rect.x, y, rect.width, strip_height(rect.width)}, rect));
  return strips;
}

// Reads `rect` from the top, and hands each strip to `visit`.
template <class Visit>
void for_each_strip(const Source& source, Rect rect, const Visit& visit) {
  Pixels pixels;
  for (const Rect strip : strips_of(rect)) {
    source.read(strip, pixels);
    visit(pixels);
  }
}

}  // namespace veneer
