// A sitter and a ground, set in small stones.
#pragma once

#include "portrait/craft.h"
#include "portrait/portrait.h"

namespace veneer::stone {

// These come after the courses' planes.
enum TesseraPlane {
  // By cells: see ground_depth.
  kTesseraDepth = kCoursePlanes,
  kTesseraPlanes
};

// A finish that draws on those planes.
Finish in_tesserae(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::stone
