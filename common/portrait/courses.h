// Stitches or tiles, laid end to end in courses that run side by side along a flow.
#pragma once

#include <array>

#include "planes/flow.h"

namespace veneer {

enum class Piece {
  // Long, with round ends that reach under the next ones.
  kStitch,
  // Nearly square, and butted against its neighbours.
  kTile
};

// What the pieces are laid by. All planes have one size, and lengths are in their pixels.
struct Design {
  Piece piece;
  const Flow& flow;
  // Red, green and blue from 0 to 1.
  const Image& colors;
  // A course's width; 0 where nothing is laid.
  const FloatPlane& widths;
  // A sheet of any size, from -1 to 1, which gives each piece its own shade.
  const FloatPlane& shades;
};

// Each pixel holds the piece that lies on top there, or the nearest. So that a shader gathers few
// values, each plane packs whole numbers, which a float holds exactly up to 24 bits.
enum CoursePlane {
  // From the pixel's corner to the piece's middle, and from there to one end.
  kPieceMiddle,
  kPieceHalf,
  // Half its width, which is 0 for no piece; and its rank, a random number below kPackingBase.
  kPieceWidth,
  // Three bytes.
  kPieceColor,
  kCoursePlanes
};
using Courses = std::array<FloatPlane, kCoursePlanes>;

// A length is a number of such steps, plus kPackedZero. Two of them are high * kPackingBase + low.
inline constexpr float kPackedStep = 1.0F / 64;
inline constexpr float kPackedZero = 2048;
inline constexpr float kPackingBase = 4096;

// A stitch's height is 1 - across^2 - along^4 plus this times its rank, all running from 0 to 1.
// A tile's is 1 less the larger of across and along.
inline constexpr float kRankHeight = 0.3F;

Courses lay_courses(const Design& design, int seed);

}  // namespace veneer
