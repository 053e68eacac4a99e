#pragma once

#include <vector>

#include "image/plane.h"

namespace veneer {

// Finds where one shot ends and another begins.
class CutDetector {
 public:
  // Takes the frames in order. The first one is no cut.
  bool starts_new_scene(const Image& frame);

 private:
  std::vector<double> previous_;
};

}  // namespace veneer
