#pragma once

#include <string>
#include <vector>

namespace veneer::command {

struct Gimp {
  // The whole path of its console program, then any arguments from VENEER_GIMP.
  std::vector<std::string> command;
  // GIMP 2.10 calls procedures and quits with other words than GIMP 3.
  bool is_2_10 = false;
};

// Throws UsageError.
Gimp find_gimp();

}  // namespace veneer::command
