#pragma once

#include <sstream>
#include <string>
#include <vector>

namespace veneer {

// The folders in which the user's programs are sought, as a PATH lists them.
std::string search_path();

// Those that a PATH names.
inline std::vector<std::string> folders_in(const std::string& path, char separator) {
  std::vector<std::string> folders;
  std::istringstream list(path);
  for (std::string folder; std::getline(list, folder, separator);) {
    if (!folder.empty()) folders.push_back(folder);
  }
  return folders;
}

}  // namespace veneer
