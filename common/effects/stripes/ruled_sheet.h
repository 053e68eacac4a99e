// A sheet of the method's stripes, which a nameplate bends over its letters.
#pragma once

#include "engine/shaped.h"

namespace veneer::stripes {

// These are read cell by cell. The stripes lie about level.
// A stroke with less gauge than this, in image pixels, is all outline.
inline constexpr double kThinStroke = 4.6;

enum RuledPlane {
  // The cosine of their phase and its sine, and the stripes for each of the sheet's pixels.
  kRuledCosine = kShapePlanes,
  kRuledSine,
  kRuledFrequency,
  kRuledPlanes
};

// A finish that draws on those planes.
Finish on_ruled_sheet(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::stripes
