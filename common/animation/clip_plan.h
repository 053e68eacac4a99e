#pragma once

#include "engine/layout.h"

namespace veneer {

// How the frames of a clip are drawn. Making one throws as a Layout does.
struct ClipPlan {
  Layout layout;
  // The most that there can be.
  int frame_count;
  // See Job.
  int frames_per_growth = 1;
};

// `frame_bytes` is what each full-size frame takes while the clip holds it; 0 if it is there
// anyway.
ClipPlan plan_clip(const Settings& settings, Rect area, int frame_count, int64_t frame_bytes = 0);

// For a video file. A print has the lines that a still would have, but cut from a coarser pattern,
// which is most of its time. A slow method is not run for every frame.
ClipPlan plan_video(const Settings& settings, Size frame, int frame_count);

struct ClipMemory {
  // The most that growing the patterns takes.
  int64_t bytes;
  // The most full-size frames that are held at once.
  int frames;
};

ClipMemory memory_for(const Settings& settings, const Geometry& geometry, int frame_count);

}  // namespace veneer
