#pragma once

#include "buffers/codec.h"
#include "engine/common_parameters.h"
#include "image/plane.h"

namespace veneer {

// Turns the effect's pixels into what GIMP will show once it has applied the selection and, for a
// new layer or live filter, the blend mode. All three pictures have the same size; `selected` may
// be null. GIMP keeps its layer modes to itself, so their equations stand here a second time.
void composite(const Codec& codec, const Pixels& backdrop, const FloatPlane* selected,
               Output output, BlendMode mode, Pixels& effect);

}  // namespace veneer
