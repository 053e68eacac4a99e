// Output `update`: its plan, and changing a live filter. New layers are painted as any others are.
#pragma once

#include "gimp/plan.h"

namespace veneer {

// Throws UserError if the result cannot be made again, or if a script would lose work by that.
Plan plan_update(const Call& call, const Settings& settings,
                 const std::shared_ptr<const Reopened>& earlier);

// For use within an undo group. Returns the layer that then has the filter.
Item update_live_filter(Document image, const Target& target, const api::StoredFilter& filter,
                        const Settings& settings);

}  // namespace veneer
