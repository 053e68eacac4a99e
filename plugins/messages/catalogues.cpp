#include "messages/catalogues.h"

#include "messages/text.h"
#include "system/handles.h"

namespace veneer {

void bind_catalogues(const std::string& folder) {
#ifdef G_OS_WIN32
  // The narrow call takes only the letters of the system's code page.
  const Owned<gunichar2> wide(g_utf8_to_utf16(folder.c_str(), -1, nullptr, nullptr, nullptr));
  wbindtextdomain(GETTEXT_PACKAGE, reinterpret_cast<const wchar_t*>(wide.get()));
#else
  bindtextdomain(GETTEXT_PACKAGE, folder.c_str());
#endif
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
}

}  // namespace veneer
