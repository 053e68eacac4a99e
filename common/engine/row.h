// What a finish is given to draw one row. All rows have room for a last, whole vector.
#pragma once

#include <array>
#include <span>

#include "engine/pattern.h"
#include "engine/surface_parameters.h"

namespace veneer {

// What a shader can give besides a colour, from 0 to 1. It skips those that nobody asks for.
enum class Channel {
  // The share of its alpha that the pixel keeps.
  kCover,
  // The share of the pixel that the topmost ink covers, of those that are not left out.
  kInk,
  // The share of the pixel that is a portrait's subject.
  kSubject,
  // The share that the subject's marks cover. They may overhang its outline.
  kSubjectMarks,
  // The share that the material still covers where it thins out. It is asked for with `presence`.
  kKept,
  kCount
};

struct PixelRow {
  // Counted from the pattern's corner.
  int y;
  int count;
  // The photo's levels, gray or RGB, to be replaced by the result's.
  std::span<float* const> color;
  // The photo's opacity, from 0 to 1. Where it is 0 the result is not used.
  const float* opacity = nullptr;
  // Null for those that are not asked for.
  std::array<float*, static_cast<int>(Channel::kCount)> channels = {};
  // How much of the material is there, from 0 to 1. Null unless it thins out on this row.
  const float* presence = nullptr;

  float*& channel(Channel which) { return channels[static_cast<int>(which)]; }
  float* channel(Channel which) const { return channels[static_cast<int>(which)]; }
};

// Where a row lies on the pattern.
struct Placement {
  // Its first pixel, counted from the pattern's corner.
  int x = 0;
  // Pattern pixels from one of its pixels to the next.
  float step_x = 1;
  float step_y = 1;
  // Below 1 in a reduced preview, and above it in a result that is drawn larger to be traced.
  float zoom = 1;
  // Of a seamless pattern: where its tile begins, and how long that is. See Tiling.
  Size margin = {};
  Size period = {};
};

// So many of a picture's upper parts are not drawn. See Parts.
struct LeftOut {
  Channel cover = Channel::kInk;
  int count = 0;
};

// What a shader is to show of its surface. Normals are made from the heights afterwards.
struct Showing {
  Map map = Map::kPicture;
  // Pattern::relief in the image's pixels, which an inner finish shares with the outer one.
  float relief = 1;
};

// What a material is drawn from where the layer is clear.
inline float over_bare(float level, float opacity) {
  constexpr float kBareLevel = 150;
  return kBareLevel + opacity * (level - kBareLevel);
}

struct OverlayRow : PixelRow {
  const Pattern& pattern;
  // The pattern's planes, enlarged; null for those that are empty or read by cells.
  std::span<const float* const> planes;
  // The scale that the pattern was grown for.
  float scale;
  Placement place;
  LeftOut left_out;
  Showing showing = {};
  // What an earlier pass of the finish has drawn on this row. See Finish::start_tile.
  std::span<float* const> underlay = {};
};

}  // namespace veneer
