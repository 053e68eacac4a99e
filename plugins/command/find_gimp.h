#pragma once

#include <string>
#include <vector>

namespace veneer::command {

struct Gimp {
  // The whole path of its console program, then any arguments.
  std::vector<std::string> command;
  // GIMP 2.10 calls procedures and quits with other words than GIMP 3.
  bool is_2_10 = false;
};

// The one that VENEER_GIMP names, or else the first `most` that can be started from a prompt. A
// batch runs in the first. Throws UsageError if VENEER_GIMP names none.
std::vector<Gimp> find_gimps(std::size_t most);

// A sentence on a GIMP that is here but cannot run Veneer, with the way out. Empty if there is
// none.
std::string unfitting_gimp();

}  // namespace veneer::command
