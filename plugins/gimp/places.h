// Guides, outlines and the spot stay with the layer that they were marked on, while it is open.
#pragma once

#include "gimp/call.h"

namespace veneer {

void remember_places(const Call& call, const Settings& settings);
// `settings` with those of the call's first drawable.
Settings with_places_of(const Call& call, Settings settings);

}  // namespace veneer
