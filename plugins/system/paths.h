// Paths as users give and read them.
#pragma once

#include "system/file_names.h"
#include "system/handles.h"

namespace veneer {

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
