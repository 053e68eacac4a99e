#pragma once

#include "engine/phases.h"
#include "paths/strokes.h"

namespace veneer {

// Closed lines `distance` pixels around a portrait's subject, or else the layer's shape, from the
// photo's corner. They have no holes, and run along the picture's border where they would leave it.
std::vector<Stroke> cut_line(const Drawing& drawing, const Source& photo, const Source* selection,
                             double distance);

}  // namespace veneer
