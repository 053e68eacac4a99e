#pragma once

#include "engine/phases.h"

namespace veneer {

// The most pixels a pattern may have: more than the largest cameras give at size 1.
inline constexpr int kMostWorkingMegapixels = 160;

// Throws UserError if the job is too large for that limit or for the memory there is. Asking first
// matters, because a system that overcommits kills a process instead of refusing it memory.
void check_limits(const Settings& settings, const Geometry& geometry, int frame_count = 1);

}  // namespace veneer
