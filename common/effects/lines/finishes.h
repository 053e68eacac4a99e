// Each is defined in the file of its name; the plain one beside the method.
#pragma once

#include "engine/finish.h"

namespace veneer::lines {

const Finish& plain();
const Finish& cloth();
const Finish& satin();
const Finish& needlework();

}  // namespace veneer::lines
