#pragma once

#include <string>

namespace veneer {

// The folder that this module was loaded from.
std::string own_folder();

}  // namespace veneer
