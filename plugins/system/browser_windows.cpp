#include "system/browser.h"
#include "system/win32.h"

namespace veneer {

// GLib reads the registry itself, and can miss the user's choice of browser.
bool show_in_browser(const std::string& path) {
  const std::wstring file = win32::wide(path);
  SHELLEXECUTEINFOW request{};
  request.cbSize = sizeof request;
  request.fMask = SEE_MASK_FLAG_NO_UI | SEE_MASK_NOASYNC;
  request.lpFile = file.c_str();
  request.nShow = SW_SHOWNORMAL;
  return ShellExecuteExW(&request) != FALSE;
}

}  // namespace veneer
