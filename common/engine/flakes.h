#pragma once

#include "engine/row.h"

namespace veneer {

// Gives Channel::kKept for a material that has no marks of its own to lose: it flakes off.
void flake_off(const PixelRow& row, Placement place);

}  // namespace veneer
