#include "effects/lines/fills.h"

#include <numeric>

#include "effects/lines/stitching.h"
#include "shapes/levels.h"

namespace veneer::lines {
namespace {

struct Part {
  double size = 0;
  double outer_depths = 0;
  float gauge = 0;
  // Of its longest row.
  int length = 0;
  Levels color = {};
};

std::vector<Part> parts_of(const Shape& shape, const Areas& areas) {
  const FloatPlane& outer = shape.outer_depth.empty() ? shape.depth : shape.outer_depth;
  std::vector<Part> parts(areas.count);
  for (const Run& run : areas.runs) {
    Part& part = parts[run.area];
    part.size += run.length();
    part.outer_depths += run.sum_of(outer);
    if (run.length() <= part.length) continue;
    const int middle = (run.first + run.end) / 2;
    part.length = run.length();
    part.gauge = shape.gauge[run.y][middle];
    part.color = levels_at(shape.figure.colors, middle, run.y);
  }
  return parts;
}

}  // namespace

// A patch's ground is filled however much lettering narrows it, and so is what shows of it inside
// the letters.
FloatPlane fills_of(const Shape& shape) {
  // No two of the first few lie alike, or at right angles.
  constexpr float kTurn = 0.191F;
  constexpr float kSameColor = 24;
  if (!shape.figure.has_several_colors && range_of(shape.gauge).high < kWidestSatin) return {};
  const Areas areas = areas_of(shape);
  const std::vector<Part> parts = parts_of(shape, areas);
  if (parts.empty()) return {};
  std::vector<int> order(parts.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return parts[a].size > parts[b].size; });
  const Part& ground = parts[order[0]];
  const bool has_ground = shape.figure.has_several_colors && shape.figure.photo_area == 0 &&
                          2 * ground.outer_depths > kWidestSatin * ground.size;
  std::vector<float> fills(parts.size(), kNoFill);
  float turns = 0;
  for (const int area : order) {
    const Part& part = parts[area];
    if (has_ground && difference(part.color, ground.color) < kSameColor) {
      fills[area] = kFirstFill;
    } else if (part.gauge > kWidestSatin) {
      turns += &part == &ground ? 0 : kTurn;
      fills[area] = kFirstFill + turns - std::floor(turns);
    }
  }
  if (*std::max_element(fills.begin(), fills.end()) == kNoFill) return {};
  return spread_over(areas, fills, shape.depth.size());
}

}  // namespace veneer::lines
