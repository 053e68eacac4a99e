#pragma once

#include "image/plane.h"

namespace veneer {

// Of a plane's values from 0 to 1, over the pixels that have weight.
class Histogram {
 public:
  Histogram(const FloatPlane& values, const FloatPlane& weights);

  bool empty() const { return below_.back() <= 0; }
  float quantile(double share) const;

 private:
  std::vector<double> below_;
};

}  // namespace veneer
