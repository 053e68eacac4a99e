// The tones that a material is drawn in, and what it spares, as the settings say.
#pragma once

#include "engine/finish.h"
#include "engine/tone_parameters.h"
#include "planes/tones.h"

namespace veneer {

// The automatic part is map_tones with the photo's own exposure, which in a clip changes slowly.
ToneMap tones_for(const FloatPlane& luma, float clarity, const Job& job);

// From 1 where the material should hold back, to 0. `detail` is that of detail_of.
FloatPlane spared_in(const Image& photo, const FloatPlane& detail, const Settings& settings);
// The same for the spot alone.
FloatPlane within_spot(Size size, const Settings& settings);

}  // namespace veneer
