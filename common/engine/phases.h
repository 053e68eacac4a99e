// The two phases as hosts call them. The preview, the final run and the live filter all come
// through here, so they cannot disagree.
#pragma once

#include "engine/effect.h"
#include "image/pixels.h"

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

  bool operator==(const Geometry&) const = default;
};

double automatic_size(const Finish& finish, Size photo);
// The one in force: that which a line spacing needs, or else the setting, or else the automatic
// one.
double pattern_size(const Settings& settings, Size photo);

// What the finish's `grow` takes: see working.h. `selection` is null if nothing is selected.
Image read_working(const Source& source, const Source* selection, const Geometry& geometry,
                   const Finish& finish, const Progress& progress = {});

// Phase one.
Pattern grow_pattern(const Source& source, const Geometry& geometry, const Settings& settings,
                     const Progress& progress = {}, const Source* selection = nullptr);

// Phase two: paints the effect onto `canvas`, which starts as what `amount` 0 should leave.
// Only the part that `photo`, which may be the canvas itself, also covers is painted. `area` is
// where the whole pattern lies among their pixels: geometry.area, or less for a photo that is
// reduced, though never less than the working size, or more for one that is enlarged. The settings'
// colours are taken to be in the picture's own colour space.
void render(const Pattern& pattern, const Geometry& geometry, const Settings& settings, Rect area,
            const Pixels& photo, Pixels& canvas);

}  // namespace veneer
