// Long and short stitches, laid side by side along a flow as in needle painting.
#pragma once

#include "planes/flow.h"

namespace veneer::lines {

// What the stitches are laid by. All have one size, and lengths are in their pixels.
struct Design {
  const Flow& flow;
  // Red, green and blue from 0 to 1.
  const Image& colors;
  // A thread's width; 0 where nothing is stitched.
  const FloatPlane& widths;
};

// Each pixel holds the stitch that lies on top there, or the nearest. So that a shader gathers few
// values, each plane packs whole numbers, which a float holds exactly up to 24 bits.
struct StitchMap {
  // A length is a number of such steps, plus kZero. Two of them are high * kBase + low.
  static constexpr float kStep = 1.0F / 64;
  static constexpr float kZero = 2048;
  static constexpr float kBase = 4096;

  // From the pixel's corner to the stitch's middle, and from there to one end.
  FloatPlane middle;
  FloatPlane half;
  // Half its width, which is 0 for no stitch; and a random number below kBase.
  FloatPlane width_and_rank;
  // Three bytes.
  FloatPlane color;
};

// A stitch's height is 1 - across^2 - along^4 plus this times its rank, all running from 0 to 1.
inline constexpr float kRankHeight = 0.3F;

// `shades` is a sheet of the method's lines, from -1 to 1, which gives each thread its own shade.
StitchMap lay_long_stitches(const Design& design, const FloatPlane& shades, int seed);

}  // namespace veneer::lines
