#pragma once

#include <functional>

#include "animation/calmed_photo.h"
#include "engine/phases.h"

namespace veneer {

struct FramePattern {
  Pattern pattern;
  // The frames of the CalmedPhoto that it is to be laid over.
  FrameSpan around;

  // If not, the frame's own photo serves as it is.
  bool calms() const { return around.first < around.last; }
};

// Grows the pattern of each frame of an animation, in order, holding only a window of frames at a
// time. read(number) gives a frame as read_working does; write(number, pattern) takes its pattern.
void grow_clip(int frame_count, const std::function<Image(int)>& read,
               const std::function<void(int, FramePattern)>& write, const Job& job);

// The most memory that growing a pattern, or a clip's patterns, takes.
int64_t bytes_needed(const Settings& settings, Size working, int frame_count);

}  // namespace veneer
