// Loops that do nothing but one kind of work, to show what the machine can do at best.
#pragma once

#include "image/plane.h"

namespace veneer {

// Each returns how much work it did.
double spin_multiply_adds();
// Bytes read from the first-level cache.
double spin_cache_reads();
// Bytes read and written, adding one plane to another.
double stream_memory(const FloatPlane& from, FloatPlane& to);

}  // namespace veneer
