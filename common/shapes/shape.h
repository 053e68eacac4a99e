// All that a material needs to know of a layer's shape. Lengths are in pixels at working size.
#pragma once

#include "planes/flow.h"
#include "shapes/areas.h"
#include "shapes/cushion.h"
#include "shapes/figure.h"

namespace veneer {

// Each area of one colour is a shape of its own. A photograph has only a rim, which is shaped like
// a stroke that runs round it.
struct Shape {
  Figure figure;
  // How far inside its area a pixel is, and the slope of that.
  FloatPlane depth;
  Slopes rise;
  // How far inside the whole shape it is. Empty if that is the same.
  FloatPlane outer_depth;
  Cushion cushion;
  // About half the width of its area's strokes. Areas that are much alike, as the letters of a word
  // are, have exactly the same. It goes on for a few pixels outside, and is 0 beyond.
  FloatPlane gauge;
  // The gauge that most of the shape has.
  float usual_gauge = 1;
  // How far inside a photograph's rim a pixel is. Empty if there is no photograph.
  FloatPlane picture;
};

Shape find_shape(Layer layer);

// Its areas of one colour, without their rims.
Areas areas_of(const Shape& shape);
// Each area's value, which is above 0, on it and for a few pixels around.
FloatPlane spread_over(const Areas& areas, const std::vector<float>& values, Size size);

// Across the strokes, at half the working size. In an area whose gauge is above `widest_gauge`,
// it is across the nearest outline. Its length is 0 away from the shape.
Flow across_strokes(const Shape& shape, float widest_gauge);

}  // namespace veneer
