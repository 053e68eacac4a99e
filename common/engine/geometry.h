#pragma once

#include "engine/effect.h"

namespace veneer {

// How a photo and its pattern relate in size.
struct Geometry {
  Geometry(const Settings& settings, Rect photo);
  Geometry(double pattern_size, Rect photo);

  // The part of the source that the pattern covers.
  Rect area;
  Size working;
  // Image pixels for each pattern pixel; exactly 1 if the two are the same size.
  float scale;
  Tiling tiling = {};

  // That of the pattern's planes.
  Size grown() const { return tiling.with_margins(working); }

  bool operator==(const Geometry&) const = default;

 private:
  Geometry(Size working, Rect photo, Tiling tiling);
};

double automatic_size(const Finish& finish, Size photo);
// The size in force: that which a line spacing needs, or the setting, or the automatic one.
double pattern_size(const Settings& settings, Size photo);
// With the size in force multiplied.
Settings resized_by(double factor, Settings settings, Size photo);
// The same look with its smallest pattern, for a thumbnail.
Settings at_least_size(const Settings& settings);

}  // namespace veneer
