#include <gio/gio.h>

#include "system/browser.h"
#include "system/handles.h"

namespace veneer {

bool show_in_browser(const std::string& path) {
  const Ref<GFile> file(g_file_new_for_path(path.c_str()));
  return g_app_info_launch_default_for_uri(take_string(g_file_get_uri(file.get())).c_str(), nullptr,
                                           nullptr) != FALSE;
}

}  // namespace veneer
