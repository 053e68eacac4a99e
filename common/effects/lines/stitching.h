// How a layer's shape is stitched: satin across each stroke, and rows of fill in wide areas.
#pragma once

#include "engine/shaped.h"

namespace veneer::lines {

// An area with a greater gauge is filled, inside a satin border.
inline constexpr float kWidestSatin = 26;

// All by cells.
// With dye, lettering that is lighter than this begins to stay white.
inline constexpr double kStaysWhiteAbove = 0.6;

// Of fill stitches, in pattern pixels. Satin is about as wide, and finer on small lettering.
inline constexpr double kFillThread = 4;

enum StitchingPlane {
  // The satin's threads at half the working size: see Ridges.
  kSatinRateX = kShapePlanes,
  kSatinRateY,
  kSatinPhase,
  // As an endless sheet: the method's lines, from -1 to 1, which give each thread its shade.
  kThreadShades,
  // For parts without a border between them: see fills_of.
  kFills,
  kStitchingPlanes
};

// A small sheet of the method's lines, from -1 to 1.
FloatPlane thread_shades(const Job& job);

// A finish that draws on those planes.
Finish on_stitching(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw);

}  // namespace veneer::lines
