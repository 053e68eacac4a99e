// Finds where nothing happens before a camera on a tripod. A pattern that went on growing there
// would never stop crawling.
#pragma once

#include "motion/optical_flow.h"

namespace veneer {

class Rest {
 public:
  // For each frame of a scene. `motion` is null in the first.
  void advance(const FloatPlane& luma, const Motion* motion);
  void disturb_all();

  // From 0 where the picture is alive, to 1 where it rests. Null if it rests nowhere.
  const FloatPlane* share() const { return share_.width() > 0 ? &share_ : nullptr; }

 private:
  // The picture as each place last saw it change, so that a slow change adds up.
  FloatPlane anchor_;
  FloatPlane share_;
  bool has_moved_ = false;
};

}  // namespace veneer
