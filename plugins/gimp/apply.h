#pragma once

#include "engine/phases.h"
#include "gimp/plan.h"

namespace veneer {

// Readies GEGL and the threads. Every procedure starts with it.
void start_engine();

// Applies the effect as one undo step, and returns the drawables written. If it throws, or the user
// cancels, the image is as it was. A sweep returns the frames of its new image. Without a listener
// of the caller's, GIMP shows the progress.
std::vector<Item> apply(const Call& call, Settings settings, const Progress& progress = {});

// The same for one layer whose drawing is ready, over `photo`. The output must not be a live
// filter.
std::vector<Item> apply_drawing(const Call& call, const Settings& settings, const Drawing& drawing,
                                const Source& photo, const Progress& progress);

}  // namespace veneer
