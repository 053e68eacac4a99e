// How the sand lies: what grains and lightbox are drawn from.
#pragma once

#include "engine/finish.h"

namespace veneer::sand {

enum BedPlane {
  kToneGain,
  kToneOffset,
  // The tone from 0 to 1 as the sand was poured, with scattered edges.
  kTone,
  // By cells: how much lighter the method made each grain, from about -1 to 1.
  kScatter,
  // The height of the heaps, and its slope.
  kHeap,
  kHeapX,
  kHeapY,
  // Ripples are a wave times this complex number, and fork where it is 0.
  kRippleCosine,
  kRippleSine,
  // Marks along the contours, from about -1 to 1.
  kSwept,
  // From 1 in empty areas to near 0 on faces and fine detail.
  kOpen,
  kBedPlanes
};

// See Pattern::relief.
inline constexpr float kBedRelief = 48;

// kScatter for these levels.
FloatPlane scatter_grains(const FloatPlane& tones, const Job& job);

// Along a pattern pixel. A large print has room for finer sand.
inline float grains_along_pixel(float scale) {
  constexpr float kFinerFromScale = 3;
  constexpr float kMostDensity = 1.6F;
  return std::clamp(std::sqrt(scale / kFinerFromScale), 1.0F, kMostDensity);
}

// A finish that draws on those planes.
Finish on_bed(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

// Lets a finish take a palette in place of the sand's colour.
Finish in_sands(Finish finish);

}  // namespace veneer::sand
