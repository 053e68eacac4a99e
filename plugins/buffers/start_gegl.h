#pragma once

#include <gegl.h>

#include <string>

namespace veneer {

// What GIMP has as GEGL_PATH; empty if that is not set.
inline const std::string& inherited_gegl_path() {
  static const std::string path = g_getenv("GEGL_PATH") != nullptr ? g_getenv("GEGL_PATH") : "";
  return path;
}

// For a process that uses GEGL's buffers and none of its operations. Loading those takes longer
// than an effect does on a small picture, so GEGL is told to look where there are none.
inline void start_gegl_for_buffers() {
  inherited_gegl_path();
  g_setenv("GEGL_PATH", G_DIR_SEPARATOR_S "nonexistent", TRUE);
  gegl_init(nullptr, nullptr);
}

}  // namespace veneer
