// What passes between an effect's two phases.
#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "image/enlarge.h"
#include "image/plane.h"

namespace veneer {

struct PatternPlane {
  FloatPlane values;
  Filter across = Filter::kCubic;
  Filter down = across;
  // False for a plane that a shader reads only cell by cell.
  bool is_enlarged = true;
};

// What holds for the whole of a layer's shape. See Shape and Figure.
struct ShapeFacts {
  float usual_gauge = 1;
  bool has_several_colors = false;
  bool is_cut_out = false;
  std::array<float, 3> ground = {};
};

struct Pattern {
  struct Within;

  // At working size, or smaller. Only the effect that made them knows what they mean.
  std::vector<PatternPlane> planes;
  // Added to a pixel's place, this gives its place in the material.
  Shift drift = {};
  ShapeFacts shape = {};
  // For a print: see lines_per_stripe in printing.h.
  int lines_per_stripe = 0;
  // For a shaped finish on a photograph: the pattern of the finish that draws inside its rim.
  std::unique_ptr<Within> within = nullptr;

  PatternPlane& operator[](int plane) { return planes[plane]; }
  const PatternPlane& operator[](int plane) const { return planes[plane]; }
};

struct Pattern::Within {
  Pattern pattern;
  Size size;
  float scale;
};

inline Pattern with_planes(std::size_t count) { return {std::vector<PatternPlane>(count)}; }

inline Pattern as_pattern(Image planes, Filter filter = Filter::kCubic) {
  Pattern pattern;
  for (FloatPlane& plane : planes) pattern.planes.push_back({std::move(plane), filter});
  return pattern;
}

inline PatternPlane smooth(FloatPlane plane) { return {std::move(plane), Filter::kSmooth}; }

inline PatternPlane as_cells(FloatPlane plane) {
  return {.values = std::move(plane), .is_enlarged = false};
}

// Where a row of the result lies on the pattern.
struct Placement {
  // Its first pixel, counted from the pattern's corner.
  int x = 0;
  int y = 0;
  // Pattern pixels from one of its pixels to the next.
  float step_x = 1;
  float step_y = 1;
  // Above 1 if the result is drawn larger than the picture, to be traced.
  float magnification = 1;
};

// One row of the result in the making. All rows have room for a last, whole vector.
struct OverlayRow {
  int count;
  // The photo's levels, gray or RGB, to be replaced by the result's.
  std::span<float* const> color;
  // The pattern's planes, enlarged; null for those that are empty or read by cells.
  std::span<const float* const> pattern;
  // The scale that the pattern was grown for.
  float scale;
  const Pattern& cells;
  Placement place;
  // The photo's opacity, from 0 to 1. Where it is 0 the result is not used.
  const float* opacity = nullptr;
  // For a finish that thins alpha: the share of it that each pixel keeps, at first 1.
  float* kept = nullptr;
  // False if the result has no alpha, so that `kept` is not heeded.
  bool is_thinned = false;
  // For a stencil: the share of each pixel that is inked.
  const float* inked = nullptr;
  // For a shaped finish: the levels that the finish within has drawn, if there is one.
  std::span<float* const> within = {};
};

}  // namespace veneer
