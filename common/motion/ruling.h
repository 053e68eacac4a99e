// Evenly ruled lines that travel with things. Moved lines would soon be stretched, so what is kept
// is their phase as a complex number: smoothing that lets lines fork and join to keep their
// spacing.
#pragma once

#include "motion/history.h"

namespace veneer {

// How far the lines are ahead of those of a still.
struct Phase {
  FloatPlane cosine;
  FloatPlane sine;
};

// `set` tells one set of lines from another. `rate` is the lines for each pixel to the right and
// down.
Phase carry_ruling(History& history, std::size_t set, Size size, Shift rate);

}  // namespace veneer
