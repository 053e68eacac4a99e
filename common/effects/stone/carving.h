// A sitter carved through the layers of an agate.
#pragma once

#include "portrait/portrait.h"

namespace veneer::stone {

enum CarvingPlane {
  kCarvedX,
  kCarvedY,
  // The tones, as smooth as polished stone.
  kLayerTone,
  // Bands are the level lines of these: in the sitter, and in the ground.
  kLayerDepth,
  kGroundDepth,
  // How fast the first of them changes.
  kSteepness,
  // Of which the first two planes are the slope.
  kCarvedHeight,
  kCarvingPlanes
};

// The method's bands, from about -1 to 1. They grow in mottled rock, so a clip has the same in
// every frame.
FloatPlane wander_of(Size size, const Job& job);
// Agate grows in scallops. Here it grows outwards from the sitter, and its bands are level lines of
// this.
FloatPlane ground_depth(const Sitter& sitter, const FloatPlane& wander);

// A finish that draws on those planes.
Finish on_carving(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::stone
