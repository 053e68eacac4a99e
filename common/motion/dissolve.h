// Notices when one shot has faded into another. No frame of that is a cut, and the flow is sure of
// itself throughout, so a pattern would keep the old shot's shapes for good.
#pragma once

#include "motion/optical_flow.h"

namespace veneer {

class DissolveDetector {
 public:
  // For each frame of a scene; `motion` is null in the first. Returns whether a pattern should now
  // let go of its past.
  bool advance(const Pyramid& frame, const Motion* motion);

 private:
  // A small picture of what the pattern has grown on, carried along as the pattern is.
  FloatPlane origin_;
  int frames_to_go_ = 0;
};

}  // namespace veneer
