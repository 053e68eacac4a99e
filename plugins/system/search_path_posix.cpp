#include <cstdlib>

#include "system/search_path.h"

namespace veneer {

std::string search_path() {
  const char* path = std::getenv("PATH");
  return path != nullptr ? path : "/usr/bin";
}

}  // namespace veneer
