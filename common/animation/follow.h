#pragma once

#include "engine/effect.h"

namespace veneer {

inline constexpr ClipWindow kFollowingWindow{.frames_ahead = 0, .bytes_per_pixel = 124};
// From a tripod, the full-size photo is calmed by so many frames before it, or its noise would be
// all that moves.
inline constexpr int kCalmingAtRest = 2;

// Grows each frame of a scene from what the one before has left.
class MotionFollower : public SceneGrower {
 public:
  MotionFollower(LayerReader read, const Job& job);

  std::optional<Pattern> next() override;
  // For how many frames the camera has been still, up to kCalmingAtRest.
  int frames_at_rest() const { return frames_at_rest_; }

 private:
  LayerReader read_;
  History history_;
  Job job_;
  Image calmed_;
  int frames_at_rest_ = 0;
};

}  // namespace veneer
