// The way a picture's contours run, and smoothing along it.
#pragma once

#include "image/tiling.h"
#include "planes/relief.h"

namespace veneer {

// A direction for each pixel that has no forwards or backwards: the cosine and sine of twice its
// angle, which unlike the angle itself can be averaged. y runs down.
struct Flow {
  FloatPlane cosine;
  FloatPlane sine;
};

// Along the contours, as seen over about `radius` pixels. Flat areas continue the contours around
// them, and far from any they have a gentle wave that slants by `degrees`, anticlockwise.
inline constexpr float kUsualSlant = 22.5F;
Flow contour_flow(const FloatPlane& levels, int radius, float degrees = kUsualSlant,
                  Tiling tiling = {});

// Along the crests of stripes with these slopes.
Flow crest_flow(const Slopes& slopes, int radius);

// Averages each pixel with the two places `step` away along the flow, which count half as much.
// Rounds with doubling steps draw a plane out into long streaks.
FloatPlane comb(const FloatPlane& plane, const Flow& flow, float step);

}  // namespace veneer
