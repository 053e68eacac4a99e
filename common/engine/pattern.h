// What phase one leaves for phase two.
#pragma once

#include <any>
#include <memory>
#include <vector>

#include "image/color.h"
#include "image/enlarge.h"
#include "image/tiling.h"
#include "paths/plot.h"

namespace veneer {

// How a plane goes from one frame of a clip to the next, where the pattern is partly kept.
enum class Carry {
  // The old values fade into the new.
  kBlend,
  // Each pixel is old or new: for codes and phases, whose mixture means nothing.
  kSwitch,
  // As kBlend; and with follow-motion it is averaged with its own past, so that it does not
  // flicker.
  kSettle,
  // It is the same in every frame, and need not lie on the picture.
  kFixed
};

struct PlaneUse {
  Filter across = Filter::kCubic;
  Filter down = across;
  // False for a plane that a shader reads only cell by cell.
  bool is_enlarged = true;
  Carry carry = Carry::kBlend;
  // Its neighbours are unrelated, so mixing two versions of it would calm it.
  bool is_noise = false;
  // It is enlarged only for a map.
  bool is_for_maps = false;
};

struct PatternPlane {
  PatternPlane(FloatPlane values = {}, PlaneUse use = {}) : values(std::move(values)), use(use) {}
  PatternPlane(const PatternPlane& other) : values(clone(other.values)), use(other.use) {}
  PatternPlane(PatternPlane&&) = default;
  PatternPlane& operator=(PatternPlane&&) = default;

  FloatPlane values;
  PlaneUse use;
};

// Only the finish that made it knows what it means. A copy has all of it.
struct Pattern {
  // At working size, or smaller.
  std::vector<PatternPlane> planes;
  // Whatever else the finish's shader needs, as one value of a type of its own.
  std::any facts = {};
  // Empty for none. A print's inks are in the order of printing.
  std::vector<Swatch> palette = {};
  // What Finish::plot has made of the planes.
  std::vector<Plot> plots = {};
  // How many of its pixels the surface may lie above or below the ground: white and black in a map
  // of heights.
  float relief = 1;
  // The engine fills these in. See Layer for the second.
  Tiling tiling = {};
  std::shared_ptr<const Image> mending = nullptr;

  template <class Facts>
  const Facts& facts_as() const {
    return std::any_cast<const Facts&>(facts);
  }
  PatternPlane& operator[](int plane) { return planes[plane]; }
  const PatternPlane& operator[](int plane) const { return planes[plane]; }
};

inline Pattern with_planes(std::size_t count) { return {std::vector<PatternPlane>(count)}; }

inline Pattern as_pattern(Image planes, Filter filter = Filter::kCubic) {
  Pattern pattern;
  for (FloatPlane& plane : planes) pattern.planes.emplace_back(std::move(plane), PlaneUse{filter});
  return pattern;
}

inline PatternPlane smooth(FloatPlane plane, Carry carry = Carry::kBlend) {
  return {std::move(plane), {.across = Filter::kSmooth, .carry = carry}};
}

inline PatternPlane for_maps(FloatPlane plane) {
  return {std::move(plane), {.across = Filter::kSmooth, .is_for_maps = true}};
}

// For a shader to repeat without end.
inline PatternPlane as_sheet(FloatPlane plane) {
  return {std::move(plane), {.is_enlarged = false, .carry = Carry::kFixed}};
}

inline PatternPlane as_cells(FloatPlane plane) {
  return {std::move(plane), {.is_enlarged = false, .carry = Carry::kSwitch}};
}

}  // namespace veneer
