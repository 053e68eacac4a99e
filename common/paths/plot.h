// What a pen draws: strokes of one width with round ends.
#pragma once

#include "image/plane.h"
#include "paths/strokes.h"

namespace veneer {

class Plot {
 public:
  // The strokes lie within `page`.
  Plot(std::vector<Stroke> strokes, double width, Size page);

  const std::vector<Stroke>& strokes() const { return strokes_; }
  double width() const { return width_; }

  // The inked share of each pixel of `rect`, where the whole page is drawn at the size `drawn`.
  FloatPlane cover(Rect rect, Size drawn) const;

 private:
  struct Piece {
    Place start;
    Place end;
  };

  FloatPlane sampled(Rect rect, Size drawn) const;

  std::vector<Stroke> strokes_;
  double width_;
  Size page_;
  // Short pieces, by the square of the page in which they start.
  int columns_;
  std::vector<std::vector<Piece>> squares_;
};

}  // namespace veneer
