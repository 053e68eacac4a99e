// Between the standard library's paths and GLib's file names, which are UTF-8 on Windows and the
// system's own bytes elsewhere.
#pragma once

#include <filesystem>
#include <string>

namespace veneer {

namespace fs = std::filesystem;

inline fs::path to_path(const std::string& name) { return std::u8string(name.begin(), name.end()); }

inline std::string to_name(const fs::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

}  // namespace veneer
