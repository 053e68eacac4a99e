// Selections and masks as planes of shares, from 0 to 1.
#pragma once

#include "image/pixels.h"
#include "image/plane.h"

namespace veneer {

// Of a gray picture. They are 0 outside its bounds.
FloatPlane read_shares(const Source& source, Rect rect);
FloatPlane shares_of(const Pixels& levels);
// Whether any pixel there has a share for which `is_wanted` holds.
bool has_share(const Source& source, Rect rect, bool (*is_wanted)(float share));
inline bool is_soft(const Source& source, Rect rect) {
  return has_share(source, intersect(rect, source.bounds()),
                   [](float share) { return share > 0 && share < 1; });
}

// The pixels have alpha, and the size of the plane.
void scale_alpha(const FloatPlane& shares, Pixels& pixels);

}  // namespace veneer
