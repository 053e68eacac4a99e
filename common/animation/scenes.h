// A clip's patterns. It is cut into scenes, and each is steadied by itself.
#pragma once

#include "engine/effect.h"

namespace veneer {

// A run of frames, both ends included.
struct FrameSpan {
  int first = 0;
  int last = 0;
};

struct FramePattern {
  Pattern pattern;
  // The frames that calm its full-size photo, with its own.
  FrameSpan around;
};

class ClipGrower {
 public:
  virtual ~ClipGrower() = default;
  virtual std::optional<FramePattern> next() = 0;
};

// `frame_count` is the most that `read` can give, each of size `working`. The job's settings must
// outlive what is returned.
std::unique_ptr<ClipGrower> grow_scenes(LayerReader read, int frame_count, Size working,
                                        const Job& job);

}  // namespace veneer
