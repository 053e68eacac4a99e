// Parts of a photo as the networks take them.
#pragma once

#include "image/plane.h"
#include "paths/strokes.h"
#include "people/network.h"

namespace veneer {

// A rectangle of a photo, in its pixels: its middle, and the ways along its top and its left side.
struct Crop {
  static Crop square(Place centre, double side, Place right = {1, 0}) {
    return {centre, right * side, Place{-right.y, right.x} * side};
  }

  // From the crop's own shares, which run from -0.5 to 0.5.
  Place at(double u, double v) const { return centre + across * u + down * v; }

  Place centre;
  Place across;
  Place down;
};

struct Sampling {
  // Opens the shadows. The networks miss dark faces more often than pale ones.
  bool lifts = false;
  // Otherwise the edge repeats.
  bool is_black_outside = false;
  // White is 1.
  float black = 0;
};

// A photo at sizes that halve, so that a crop of any size is free of aliasing.
class PhotoPyramid {
 public:
  // The photo must outlive it.
  explicit PhotoPyramid(const Image& photo);

  Size size() const { return photo_[0].size(); }
  Tensor sample(const Crop& crop, int side, Sampling how) const;

 private:
  const Image& photo_;
  std::vector<Image> halves_;
};

}  // namespace veneer
