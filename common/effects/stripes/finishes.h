// Each is defined in the file of its name; the plain one beside the method.
#pragma once

#include "engine/finish.h"

namespace veneer::stripes {

const Finish& plain();
const Finish& ink();
const Finish& tinted_ink();
const Finish& nameplate();
const Finish& stencil();
const Finish& intaglio();
const Finish& face_stencil();
const Finish& pen();
const Finish& face_pen();

}  // namespace veneer::stripes
