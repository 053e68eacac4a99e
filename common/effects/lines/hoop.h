// A sitter stitched on linen.
#pragma once

#include "portrait/craft.h"
#include "portrait/portrait.h"

namespace veneer::lines {

// These come after the courses' planes.
enum HoopPlane {
  // The slope of the padding under the stitches.
  kPaddingX = kCoursePlanes,
  kPaddingY,
  // As an endless sheet: the method's lines, which give the linen's threads their shades.
  kLinenShades,
  // The height of that padding.
  kPaddingHeight,
  kHoopPlanes
};

// A finish that draws on those planes.
Finish in_hoop(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::lines
