// A picture's rows, in portions that are small enough to hold.
#pragma once

#include <vector>

#include "image/pixels.h"

namespace veneer {

// From the top.
inline std::vector<Rect> strips_of(Rect rect) {
  std::vector<Rect> strips;
  for (int y = rect.y; !rect.empty() && y < rect.bottom(); y = strips.back().bottom())
    strips.push_back(intersect({rect.x, y, rect.width, strip_height(rect.width)}, rect));
  return strips;
}

}  // namespace veneer
