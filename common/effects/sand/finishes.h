// Each is defined in the file of its name; the plain one beside the method.
#pragma once

#include "engine/finish.h"

namespace veneer::sand {

const Finish& plain();
const Finish& grains();
const Finish& lightbox();
const Finish& heap();
const Finish& sculpture();
const Finish& furrow();

}  // namespace veneer::sand
