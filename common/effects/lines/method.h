// The method, for the finishes that build on it.
#pragma once

#include "engine/finish.h"

namespace veneer::lines {

// The lines, as what they add to each channel of the photo.
Image grow_lines(Image photo, const Job& job);

}  // namespace veneer::lines
