#pragma once

#include "engine/phases.h"

namespace veneer {

// How the frames of a video file are drawn. A print has the lines that a still would have, but cut
// from a coarser pattern, which is most of its time. A slow method is not run for every frame.
struct VideoPlan {
  Settings settings;
  Geometry geometry;
  int frames_per_growth = 4;

  Job job(const Progress& progress = {}) const {
    return {.settings = settings,
            .scale = geometry.scale,
            .progress = progress,
            .frames_per_growth = frames_per_growth};
  }
};

VideoPlan plan_video(const Settings& settings, Size frame);

}  // namespace veneer
