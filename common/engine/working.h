// What a finish's `grow` is given: the photo at working size. For a finish that takes the layer's
// shape, its opacity and what is selected follow as two more planes.
#pragma once

#include "image/pixels.h"
#include "runtime/progress.h"
#include "shapes/figure.h"

namespace veneer {

// The planes for such a finish. `selection` is null if nothing is selected.
Image read_layer(const Source& source, const Source* selection, Rect area, Size size,
                 const Progress& progress = {});

Layer as_layer(Image planes);

}  // namespace veneer
