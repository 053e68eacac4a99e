// The map of normals. It is made from that of heights, so the two cannot disagree.
#pragma once

#include "engine/rows.h"

namespace veneer {

class Normals {
 public:
  // For the pixels of `rect`. `area` and `photo` are as for Drawing::draw.
  Normals(const Drawing& drawing, Rect area, const Pixels& photo, Rect rect);

  // In OpenGL's convention: red rises where the surface faces right, and green where it faces up.
  void draw(TileRow& row) const;

 private:
  // The part that has heights, which are levels.
  Rect known_;
  FloatPlane heights_;
  float pixels_for_level_;
};

// What a map of numbers has where there is no material: level, matt ground. In levels.
std::array<float, 3> ground_of(Map map);

}  // namespace veneer
