// Whether a layer can take a result. These throw UserError.
#pragma once

#include "gimp/plan.h"

namespace veneer {

void require_unlocked(Item item);
// Refuses a pass-through group whose layers blend with what lies below it, since no one layer can
// take its place.
void require_self_contained(Item layer);
void check_target(const Target& target, const Settings& settings);

}  // namespace veneer
