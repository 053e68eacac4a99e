// Finishes that take a layer's shape. Each draws its material on the shape, and leaves the inside
// of a photograph to another finish of the same effect.
#pragma once

#include "engine/inner.h"
#include "engine/phases.h"
#include "shapes/shape.h"

namespace veneer {

// A shaped finish's own planes come after these. Those that a layer does not need are empty.
enum ShapePlane {
  kShapeDepth,
  kShapeRiseX,
  kShapeRiseY,
  kShapeTiltX,
  kShapeTiltY,
  kShapeSquaredHeight,
  // By cells.
  kShapeGauge,
  kShapeIsRim,
  kShapeOuterDepth,
  kShapePicture,
  kShapeGroundGain,
  kShapeSolid,
  kShapeClear,
  kShapeHalo,
  // See Ground::shading.
  kShapeShadingRed,
  kShapeShadingGreen,
  kShapeShadingBlue,
  kShapePlanes
};

// Between these, in colourfulness, lettering goes over from the material's colour to its own.
inline constexpr double kColorlessBelow = 0.08;
inline constexpr double kColoredAbove = 0.2;

// What holds for the whole of a layer's shape. See Shape and Figure.
struct ShapeFacts {
  float usual_gauge = 1;
  bool has_several_colors = false;
  bool is_cut_out = false;
  float colorfulness = 0;
  float lightness = 0;
  std::array<float, 3> ground = {};
  float tolerance = 0;
  // What is drawn inside a photograph's rim; null if there is none.
  std::shared_ptr<const InnerPattern> photo = nullptr;

  // Whether any part takes the material's colour, as a photograph's rim does; and any its own.
  bool has_blank() const { return photo || (!has_several_colors && colorfulness < kColoredAbove); }
  bool has_colors() const { return photo || has_several_colors || colorfulness > kColorlessBelow; }
};

inline const ShapeFacts& shape_of(const Drawing& drawing) {
  return drawing.pattern().facts_as<ShapeFacts>();
}

// Half the width of the boldest stroke or rim, in image pixels.
float boldest_gauge(const Drawing& drawing);

// Fills the finish's own planes, which may be smaller than the working size.
using AddPlanes = void (*)(const Shape& shape, const Job& job, Pattern& pattern);

Pattern grow_shaped(Layer layer, const Job& job, int plane_count, AddPlanes add_planes);
// It lacks only its `grow`.
Finish shaped_material(Choice choice, std::vector<const Parameter*> controls,
                       const Finish& for_photos, Finish::LayOver draw);

template <int kPlaneCount, AddPlanes kAddPlanes>
Finish on_shape(Choice choice, std::vector<const Parameter*>&& controls, const Finish& for_photos,
                Finish::LayOver draw) {
  Finish finish = shaped_material(choice, std::move(controls), for_photos, draw);
  finish.grow = [](Layer layer, const Job& job) {
    return grow_shaped(std::move(layer), job, kPlaneCount, kAddPlanes);
  };
  return finish;
}

// How far a rim shades the photograph inside it.
inline float rim_shadow_width(const ShapeFacts& facts) {
  return std::min(facts.usual_gauge / 2, 8.0F);
}

// Whether these pixels of the pattern show nothing but the photograph within.
bool is_all_photo(const Pattern& pattern, Rect pixels);

// The size at which a method's pixel is `step` pattern pixels, or more if that would be slow.
Size method_size(const Shape& shape, float step);

}  // namespace veneer
