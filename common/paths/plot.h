// What a pen draws: strokes of one width with round ends.
#pragma once

#include "image/plane.h"
#include "image/tiling.h"
#include "paths/strokes.h"

namespace veneer {

class Plot {
 public:
  // The strokes lie within `page`. If that has margins, only its tile counts from here on, and
  // the strokes reach beyond it.
  Plot(std::vector<Stroke> strokes, double width, Size page, Tiling tiling = {});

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
  Size margin_;
  // Short pieces, by the square of the page in which they start.
  int columns_;
  std::vector<std::vector<Piece>> squares_;
};

}  // namespace veneer
