// Lines through a plane, found within a pixel. Places are in its pixels, whose middles lie at
// halves.
#pragma once

#include "paths/strokes.h"
#include "planes/relief.h"

namespace veneer {

// Where the plane has this value. One that closes ends on its first corner.
std::vector<Stroke> level_lines(const FloatPlane& plane, float level);

// Where a phase, in turns, is a whole number plus `offset`. It changes by under half a turn a
// pixel.
std::vector<Stroke> phase_lines(const FloatPlane& phase, float offset);

// The crests and troughs of stripes with these slopes.
std::vector<Stroke> crest_lines(const Slopes& slopes);

// Bilinearly. Edges repeat.
float value_at(const FloatPlane& plane, Place place);

}  // namespace veneer
