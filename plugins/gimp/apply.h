#pragma once

#include "gimp/plan.h"

namespace veneer {

// Readies GEGL and the threads. Every procedure starts with it.
void start_engine();

// Applies the effect as one undo step, and returns the drawables written. If it throws, or the user
// cancels, the image is as it was. Without a listener of the caller's, GIMP shows the progress.
std::vector<Item> apply(const Call& call, Settings settings, const Progress& progress = {});

}  // namespace veneer
