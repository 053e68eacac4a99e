// Each is defined in the file of its name; the plain one beside the method.
#pragma once

#include "engine/finish.h"

namespace veneer::hologram {

const Finish& plain();
const Finish& foil();
const Finish& shards();
const Finish& etched();
const Finish& stamp();
const Finish& hero();

}  // namespace veneer::hologram
