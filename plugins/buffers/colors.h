// Colour settings are sRGB, whatever the picture is.
#pragma once

#include <gegl.h>

#include "buffers/codec.h"
#include "image/color.h"
#include "system/handles.h"

namespace veneer {

// A colour outside sRGB becomes the nearest one inside.
Color from_gegl(GeglColor* color);
Ref<GeglColor> to_gegl(Color color);

// The levels that the core must draw in a picture of this codec.
Color in_space_of(const Codec& codec, Color color);
// And back.
Color in_srgb(const Codec& codec, Color levels);

}  // namespace veneer
