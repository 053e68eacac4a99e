#pragma once

#include <vector>

#include "gimp/api.h"

namespace veneer {

// The image's frames, first to last. Throws UserError if it, or the settings, do not suit `frames`.
std::vector<Item> frames_of(Document image, const Settings& settings);

}  // namespace veneer
