#pragma once

#include "gimp/plan.h"

namespace veneer {

// Whether it is text, a cut-out, or something on a plain ground. It is judged by its thumbnail, so
// that a dialog need not wait for its pixels.
bool has_shape(Item drawable, Document image);
// Whether it fades out anywhere, by more than a smooth edge. That too is judged by its thumbnail.
bool has_soft_alpha(Item drawable, Document image);
// Whether it is a layer that is clear all over.
bool is_empty(Item drawable, Document image);
// The kind of finish for the drawable that a dialog shows.
Purpose purpose_suiting(const Call& call);

}  // namespace veneer
