// Frames in which the light moves. The pattern is grown once for them all.
#pragma once

#include "engine/effect.h"
#include "gimp/call.h"

namespace veneer {

inline constexpr int kMostSweepMegapixels = 1000;
inline constexpr const char* kSweepTakesOneLayer =
    N_("Moving light is made from one layer. Select only one.");

// Those with which each frame's result is made. Throws UserError if there is no room for the
// frames.
Settings settings_for_frames(Settings settings, Size canvas);

// Replaces all of the image's layers by the frames, and returns them from first to last. Each shows
// the whole picture, with the effect on this layer.
std::vector<Item> turn_into_sweep(Document image, Item layer, const Settings& settings,
                                  const Progress& progress);

// The same in a copy of the image, which is shown unless a script has asked for it.
std::vector<Item> sweep_in_new_image(const Call& call, const Settings& settings,
                                     const Progress& progress);

}  // namespace veneer
