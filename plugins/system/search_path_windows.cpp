#include "system/search_path.h"
#include "system/win32.h"

namespace veneer {

// GIMP gives a plug-in a PATH with nothing but its own folder. So the user's comes from the
// registry, and a prompt's from veneer-batch.
std::string search_path() {
  // NOLINTBEGIN(*-int-to-ptr)
  return win32::narrow(
      win32::variable(L"VENEER_PROMPT_PATH") + L";" +
      win32::registry_text(HKEY_LOCAL_MACHINE,
                           LR"(SYSTEM\CurrentControlSet\Control\Session Manager\Environment)",
                           L"Path") +
      L";" + win32::registry_text(HKEY_CURRENT_USER, L"Environment", L"Path"));
  // NOLINTEND(*-int-to-ptr)
}

}  // namespace veneer
