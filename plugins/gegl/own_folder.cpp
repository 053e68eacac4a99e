#include "gegl/own_folder.h"

#include "shared/handles.h"

#ifdef G_OS_WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace veneer {

std::string own_folder() {
#ifdef G_OS_WIN32
  return take_string(
      g_win32_get_package_installation_directory_of_module(GetModuleHandleW(L"veneer-gegl.dll")));
#else
  Dl_info module{};
  if (dladdr(reinterpret_cast<void*>(&own_folder), &module) == 0) return "";
  return take_string(g_path_get_dirname(module.dli_fname));
#endif
}

}  // namespace veneer
