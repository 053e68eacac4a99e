#pragma once

#include "gimp/api.h"

namespace veneer {

// Clears in each frame what the one before already shows, which makes a GIF much smaller. The
// frames must be indexed and whole. If any has clear pixels of its own, it does nothing and returns
// false.
bool keep_only_changes(Document image);

}  // namespace veneer
