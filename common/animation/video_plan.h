#pragma once

#include "engine/phases.h"

namespace veneer {

// How the frames of a video file are drawn. A print has the lines that a still would have, but cut
// from a coarser pattern, which is most of its time.
struct VideoPlan {
  Settings settings;
  Geometry geometry;
};

VideoPlan plan_video(const Settings& settings, Size frame);

}  // namespace veneer
