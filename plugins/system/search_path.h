#pragma once

#include <string>

namespace veneer {

// The folders in which the user's programs are sought, as a PATH lists them.
std::string search_path();

}  // namespace veneer
