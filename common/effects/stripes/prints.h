// What the finishes that print from a plate have in common.
#pragma once

#include "engine/finish.h"

namespace veneer::stripes {

enum class Inks { kOne, kMany };

// `controls` are those beyond the ones that every print has.
Finish on_plate(Choice choice, Inks inks, std::initializer_list<const Parameter*> controls,
                Finish::LayOver draw);

}  // namespace veneer::stripes
