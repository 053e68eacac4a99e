// A batch scales each picture before the effect.
#pragma once

#include "gimp/api.h"
#include "settings/scaling_text.h"

namespace veneer {

// Throws UserError if it would be too large.
void scale_image(Document image, const Scaling& scaling);

}  // namespace veneer
