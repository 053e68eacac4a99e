// SVG path data that a laser, a cutter or a plotter can take: in paths of a bounded size, and in an
// order that keeps the way between them short.
#pragma once

#include <string>

#include "paths/strokes.h"
#include "vectors/outline.h"

namespace veneer {

// The data of each path, in steps.
using Paths = std::vector<std::string>;

// To be filled by the even-odd rule. A patch that is too large for one path is cut apart.
Paths filled_paths(std::vector<Patch> patches);

// The strokes' corners are in pixels.
enum class Strokes { kOpen, kClosed };
Paths stroked_paths(const std::vector<Stroke>& strokes, Strokes kind);

}  // namespace veneer
