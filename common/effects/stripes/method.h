// The steps that a still picture and a clip share.
#pragma once

#include "effects/stripes/convergence.h"
#include "effects/stripes/kernel.h"
#include "engine/effect.h"

namespace veneer::stripes {

class Method {
 public:
  explicit Method(const Job& job);

  Frame start(Image photo) const;
  // One iteration, led by `luminance`, which the frame's new one replaces. `scores` is scratch.
  void advance(Frame& frame, FloatPlane& luminance, FloatPlane& scores,
               const Progress& progress) const;
  Pattern finish(Frame frame) const;

 private:
  const Job& job_;
  ConvergenceFilter filter_;
  Feedback feedback_;
};

std::unique_ptr<SceneGrower> steady_scene(LayerReader read, const Job& job);
ClipWindow window(const Settings& settings, int frame_count);

}  // namespace veneer::stripes
