// Between the standard library's paths and GLib's file names, which are UTF-8 on Windows and the
// system's own bytes elsewhere.
#pragma once

#include <filesystem>

#include "system/handles.h"

namespace veneer {

namespace fs = std::filesystem;

inline fs::path to_path(const std::string& name) { return std::u8string(name.begin(), name.end()); }

inline std::string to_name(const fs::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

// MinGW's library does not take a network share's path as absolute.
inline fs::path seen_from(const fs::path& folder, const std::string& name) {
  return g_path_is_absolute(name.c_str()) != FALSE ? to_path(name) : folder / to_path(name);
}

inline std::string shown(const fs::path& path) {
  return take_string(g_filename_display_name(to_name(path).c_str()));
}

// In lower case, without its dot.
inline std::string plain_extension(const std::string& text) {
  return take_string(g_ascii_strdown(text.c_str() + (text.starts_with('.') ? 1 : 0), -1));
}

inline std::string extension_of(const fs::path& path) {
  return plain_extension(to_name(path.extension()));
}

}  // namespace veneer
