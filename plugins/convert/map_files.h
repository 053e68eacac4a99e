// A material's maps as files for 3D programs and mills.
#pragma once

#include "convert/conversion.h"
#include "engine/phases.h"
#include "gimp/api.h"

namespace veneer {

// The drawing's own map, which holds numbers, as the result. Such a file has no alpha and no
// profile, and heights have 16 bits. Throws UserError.
Losses write_data_map(const Drawing& drawing, const Source& photo, Document image,
                      const Conversion& conversion);

// All but the picture, each in a file beside the result. Throws UserError.
void write_other_maps(const Drawing& drawing, const Source& photo, Document image,
                      const Conversion& conversion);

}  // namespace veneer
