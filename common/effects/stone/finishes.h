// Each is defined in the file of its name; the plain one beside the method.
#pragma once

#include "engine/finish.h"

namespace veneer::stone {

const Finish& plain();
const Finish& agate();
const Finish& inlay();
const Finish& cameo();
const Finish& mosaic();

}  // namespace veneer::stone
