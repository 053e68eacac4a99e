#pragma once

#include "engine/layout.h"

namespace veneer {

// Over so many frames, the pattern of a loop returns to what its first frame followed from.
inline constexpr int kClosingFrames = 8;

// How the frames of a clip are drawn. Making one throws as a Layout does.
struct ClipPlan {
  Layout layout;
  // The most that there can be.
  int frame_count;
  // See Job.
  int frames_per_growth = 1;
  // A loop's end is played once unseen, so that its first frame follows from its last. These frames
  // are among `frame_count`, and so are those after the loop that its end looks ahead to.
  int lead_in = 0;
  // 0 if it is no loop.
  int loop_length = 0;
};

// `frame_bytes` is what each full-size frame takes while the clip holds it; 0 if it is there
// anyway.
ClipPlan plan_clip(const Settings& settings, Rect area, int frame_count, int64_t frame_bytes = 0);

// For frames that are all at hand, and play in a loop.
ClipPlan plan_loop(const Settings& settings, Rect area, int frame_count);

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
