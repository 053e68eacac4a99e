#pragma once

#include "buffers/codec.h"
#include "image/plane.h"

namespace veneer {

// Turns `whole` into the layer that, over `lower`, shows what `whole` did. It covers as much as
// `cover` says, and more where that is needed, as under the subject's shadow. Where the picture is
// translucent, `lower` gives way to it. Both have alpha.
void separate_upper_part(const Codec& codec, const FloatPlane& cover, Pixels& lower, Pixels& whole);

}  // namespace veneer
