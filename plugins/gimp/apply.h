#pragma once

#include "engine/phases.h"
#include "gimp/plan.h"

namespace veneer {

// Readies GEGL and the threads. Every procedure starts with it.
void start_engine();

// Applies the effect as one undo step, and returns the drawables written. If it throws, or the user
// cancels, the image is as it was. Without a listener of the caller's, GIMP shows the progress.
std::vector<Item> apply(const Call& call, Settings settings, const Progress& progress = {});

// A pattern that the caller has grown, and the photo to lay it over.
struct GrownPattern {
  const Pattern& pattern;
  const Geometry& geometry;
  const Source& photo;
};

// The same for one layer whose pattern is ready. The output must not be a live filter.
void apply_grown(const Call& call, const Settings& settings, const GrownPattern& grown,
                 const Progress& progress);

}  // namespace veneer
