#pragma once

#include "people/faces.h"

namespace veneer {

// How surely each pixel is one of the people with these faces, from 0 to 1, at half the photo's
// size. It is soft, and a few pixels off the true edge.
FloatPlane find_outline(const PhotoPyramid& photo, const std::vector<Face>& faces);

}  // namespace veneer
