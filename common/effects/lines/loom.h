// The weave. Each row of the pattern is a weft thread and each column a warp thread; a stitch is a
// stretch of one of them that lies on top.
#pragma once

#include "engine/finish.h"

namespace veneer::lines {

inline constexpr int kLongestStitch = 4;

enum LoomPlane {
  // By cells: the cell's place in its stitch, plus kLongestStitch times one less than the stitch's
  // length, plus kLongestStitch squared if it is weft.
  kStitch,
  // By cells and smooth: the stitch's yarn, from 0 to 1.
  kYarnRed,
  kYarnGreen,
  kYarnBlue,
  kToneGain,
  kToneOffset,
  // Where a stitch may change colour along its length, so that a face keeps its features.
  kDetail,
  kLoomPlanes
};

// A finish that draws on those planes.
Finish on_loom(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::lines
