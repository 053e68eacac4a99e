// Colour settings are sRGB, whatever the picture is.
#pragma once

#include <gegl.h>

#include "buffers/codec.h"
#include "engine/settings.h"
#include "system/handles.h"

namespace veneer {

// A colour outside sRGB becomes the nearest one inside.
Color from_gegl(GeglColor* color);
Ref<GeglColor> to_gegl(Color color);

// The settings with their colours as the core must draw them in a picture of this codec.
Settings in_colors_of(const Codec& codec, Settings settings);

}  // namespace veneer
