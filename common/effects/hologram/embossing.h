// A sitter pressed into foil.
#pragma once

#include "portrait/portrait.h"

namespace veneer::hologram {

// Lines for each pattern pixel.
inline constexpr double kRulingRate = 0.42;

enum EmbossingPlane {
  kReliefX,
  kReliefY,
  // The method's brightness, around 0, which shifts the colours.
  kMelted,
  // Streaks along the hair and the folds, from about -1 to 1.
  kBrushing,
  // The smooth height, which bends the grooves.
  kBulge,
  // Of which the first two planes are the slope.
  kReliefHeight,
  kEmbossingPlanes
};

// A finish that draws on those planes.
Finish on_embossing(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::hologram
