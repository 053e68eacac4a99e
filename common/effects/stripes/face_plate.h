// A plate for a portrait. The method's stripes follow the hair and the clothes, and long ruled
// lines bend over the skin.
#pragma once

#include "effects/stripes/plate.h"
#include "portrait/portrait.h"

namespace veneer::stripes {

// These come after the plate's planes.
enum FacePlatePlane {
  // The height that bends the ruled lines, and by how much that crowds them.
  kBend = kPlatePlanes,
  kCrowding,
  // Above a half where the lines are ruled.
  kRuled,
  kFacePlatePlanes
};

struct FacePlateFacts {
  PlateFacts plate;
  // Ruled lines for each pattern pixel.
  float rate;
};

// The ways across the ruled lines and across those that cross them, from the way down the face.
inline constexpr Place kAcrossRuled{0.976, 0.218};
inline constexpr Place kAcrossCrossing{0.66, -0.75};
// How many lines a pixel of height shifts them, for each of their rate.
inline constexpr double kBendOfRuled = 0.34;

// `controls` are those beyond the ones that every print has.
Finish on_face_plate(Choice choice, std::initializer_list<const Parameter*> controls,
                     Finish::LayOver draw);

}  // namespace veneer::stripes
