#include "dialog/manual.h"

#include <libgimp/gimp.h>

#include "messages/text.h"
#include "system/browser.h"
#include "system/handles.h"

namespace veneer {

void open_manual(const std::string& page) {
  const Ref<GFile> program(g_file_new_for_path(gimp_get_progname()));
  const Ref<GFile> file(
      g_file_resolve_relative_path(program.get(), ("../manual/docs/" + page + ".html").c_str()));
  if (g_file_query_exists(file.get(), nullptr) != FALSE &&
      show_in_browser(take_string(g_file_get_path(file.get()))))
    return;
  throw UserError(formatted(_("The manual could not be shown. Open \"%s\" in a web browser, or "
                              "install Veneer again if it is missing."),
                            take_string(g_file_get_parse_name(file.get())).c_str()));
}

}  // namespace veneer
