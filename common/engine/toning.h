// The tones that a material is drawn in, and what it spares, as the settings say.
#pragma once

#include "engine/finish.h"
#include "engine/tone_parameters.h"
#include "planes/tones.h"

namespace veneer {

// The automatic part is map_tones with the photo's own exposure, which in a clip changes slowly.
ToneMap tones_for(const FloatPlane& luma, float clarity, const Job& job);

// With the settings' brightness and contrast, and nothing automatic.
ToneMap own_tones(Size size, const Settings& settings);

// Gives a map the settings' brightness and contrast, and as much of itself as `auto-tone` asks for.
void adjust_tones(ToneMap& map, const Settings& settings);

// From 1 where the material should hold back, to 0. `detail` is that of detail_of.
FloatPlane spared_in(const Layer& layer, const FloatPlane& detail, const Job& job);
// The spot or the faces that were found, in a layer of this size. None if `spare` says neither.
std::vector<Circle> spared_circles(const People* people, Size size, const Job& job);
// It fades out across their rings.
FloatPlane within_circles(Size size, const std::vector<Circle>& circles);

}  // namespace veneer
