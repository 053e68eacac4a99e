// Closed curves in whole numbers, so many of which make a pixel.
#pragma once

#include <array>
#include <vector>

namespace veneer {

inline constexpr int kStepsInPixel = 10;

// Across and down.
using Node = std::array<int, 2>;

// It starts where the one before it ends.
struct Segment {
  Node end;
  bool is_curved = false;
  Node first_handle = {};
  Node second_handle = {};
};

// The last segment ends where the first starts.
using Outline = std::vector<Segment>;
// Outlines that must be filled together, since some are holes in the others.
using Patch = std::vector<Outline>;

// What lies before `at` along an axis, or after it, closed again along the cut.
enum class Side { kBefore, kAfter };
Patch cut_off(const Patch& patch, int axis, int at, Side kept);

}  // namespace veneer
