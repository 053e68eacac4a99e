// An animation as GIMP holds it: a layer for each frame, with its time and disposal in its name.
#pragma once

#include <optional>
#include <vector>

#include "gimp/picture.h"

namespace veneer {

// The image's frames, first to last. Throws UserError if it, or the settings, do not suit `frames`.
std::vector<Item> frames_of(Document image, const Settings& settings);

// A GIF's frames pile up by other rules than those of layers made in GIMP.
void mark_as_gif(Document image);
// Whether it has several layers, and each has a time.
bool is_animation(Document image);
std::optional<int> milliseconds_in(const std::string& name);
// The name, marked for a frame that needs none before it.
std::string name_of_whole_frame(const std::string& name);

// Whether some frames hold only what changed since the one before.
bool is_optimised(Document image, const std::vector<Item>& frames);
// Each frame as a player shows it, at the size of the canvas.
std::vector<Picture> compose_frames(Document image, const std::vector<Item>& frames);

}  // namespace veneer
