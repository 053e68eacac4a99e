// What the finishes that print from a plate have in common.
#pragma once

#include "engine/finish.h"

namespace veneer::stripes {

// Plain inks each have one colour, so they can be counted and traced.
enum class Inks { kPlain, kWashed };

// `controls` are those beyond the ones that every print has.
Finish on_plate(Choice choice, Inks inks, std::initializer_list<const Parameter*> controls,
                Finish::LayOver draw);

// Leaves a print only the controls that a pen has, and draws its plots as the underlay.
Finish for_pen(Finish finish);

}  // namespace veneer::stripes
