#pragma once

#include <gegl.h>

namespace veneer {

// For a process that uses GEGL's buffers and none of its operations. Loading those takes longer
// than an effect does on a small picture, so GEGL is told to look where there are none.
inline void start_gegl_for_buffers() {
  g_setenv("GEGL_PATH", G_DIR_SEPARATOR_S "nonexistent", TRUE);
  gegl_init(nullptr, nullptr);
}

}  // namespace veneer
