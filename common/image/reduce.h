// Shrinking by area average, weighted by opacity so that hidden colours count for nothing.
#pragma once

#include "image/layer.h"
#include "image/pixels.h"
#include "image/plane.h"
#include "runtime/progress.h"

namespace veneer {

// Methods average levels. A display averages light, which keeps fine grain from looking too dark.
enum class Averaging { kLevels, kLight };

// Shrinks `area` of the source to `size`, which must be no larger, reading it in strips. Pixels
// with nothing visible in them continue their visible surroundings, so a cut-out has no edge for
// a method to find.
Image reduce_to_image(const Source& source, Rect area, Size size, const Progress& progress = {});

// The same, with the opacity.
Layer reduce_with_opacity(const Source& source, Rect area, Size size,
                          const Progress& progress = {});

FloatPlane reduce_plane(const FloatPlane& plane, Size size);
Image reduce_image(const Image& image, Size size);

// Shrinks `area` of the source to fill `out`, in the sample type that `out` has.
void reduce_to_pixels(const Source& source, Rect area, Averaging averaging, Pixels& out,
                      const Progress& progress = {});

}  // namespace veneer
