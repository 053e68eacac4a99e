#include "planes/specks.h"

#include "shapes/areas.h"

namespace veneer {

void remove_specks(FloatPlane& marks, int side) {
  const Areas patches = areas_above(marks, 0);
  std::vector<Rect> bounds(patches.count);
  for (const Run& run : patches.runs)
    bounds[run.area] = unite(bounds[run.area], {run.first, run.y, run.length(), 1});
  for (const Run& run : patches.runs) {
    if (bounds[run.area].width <= side && bounds[run.area].height <= side) run.fill(marks, 0);
  }
}

}  // namespace veneer
