#pragma once

#include "portrait/face_maps.h"

namespace veneer {

// From 0 to 1. Skin is what has the faces' own colour, whatever that is, is as smooth, and is
// joined to them. `head` is the largest face's height.
FloatPlane find_skin(const Image& colors, const FaceMaps& maps, const FloatPlane& subject,
                     float head);

}  // namespace veneer
