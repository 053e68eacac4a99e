// How an agate grew inside the picture's shapes.
#pragma once

#include "engine/finish.h"

namespace veneer::stone {

// `layers` counts the bands in this many pattern pixels.
inline constexpr int kLayersDepth = 200;

enum StrataPlane {
  kToneGain,
  kToneOffset,
  // Bands are the level lines of this. It rises by about 1 for each pattern pixel.
  kDepth,
  kSlopeX,
  kSlopeY,
  // The part of the depth that comes from the tones.
  kShading,
  // The photo without its texture, from 0 to 1.
  kRed,
  kGreen,
  kBlue,
  kDetail,
  kFace,
  // From 0 in wide gray areas to 1 where the photo has colour nearby.
  kColored,
  // How far the nearest wall is, in pattern pixels; less among fine detail.
  kRoom,
  kStrataPlanes
};

struct StrataFacts {
  // Added to a pixel's place, this gives its place in the stone, which travels with a clip.
  Shift drift;
};

// On a face, the depth is this times the drifted place, plus that times the shading.
inline constexpr Shift kFaceBands{0.25F, 1.2F};
inline constexpr float kFaceShading = 0.9F;

// In pattern pixels from the nearest wall, with the most `crystals`.
inline constexpr double kLeastRoomForQuartz = 44;
// How far the deepest of it lies below the polished face.
inline constexpr float kQuartzDepth = 6;
bool has_room_for_quartz(const FloatPlane& room);

// A finish that draws on those planes.
Finish on_strata(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::stone
