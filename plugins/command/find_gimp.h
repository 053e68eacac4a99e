#pragma once

#include <string>
#include <vector>

namespace veneer::command {

// The whole path of GIMP 3's console program, then any arguments from VENEER_GIMP. Throws
// UsageError.
std::vector<std::string> find_gimp();

}  // namespace veneer::command
