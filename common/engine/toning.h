// The tones that a material is drawn in.
#pragma once

#include "engine/finish.h"
#include "materials/tones.h"

namespace veneer {

// map_tones with the photo's own exposure, which in a clip changes slowly.
ToneMap tones_for(const FloatPlane& luma, float clarity, const Job& job);

}  // namespace veneer
