// What both hosts tell GIMP about the procedures.
#pragma once

#include <string>

#include "messages/text.h"
#include "settings/settings_text.h"

namespace veneer {

inline constexpr const char* kAuthors = "The Veneer authors";
inline constexpr const char* kLicense = "GPL-3.0-or-later";
inline constexpr const char* kYear = "2026";
inline constexpr const char* kMenuPath = "<Image>/Filters/Artistic/Veneer";
// Indexed images too: the dialog offers to convert them.
inline constexpr const char* kImageTypes = "*";

inline std::string procedure_help(const Effect& effect) {
  return formatted(_("The method is from %s."), effect.citation);
}

inline std::string preset_help(const Effect& effect) {
  return formatted(_("A preset that sets the arguments left at their defaults (%s), and any words "
                     "such as amount=0.5, which set what they name. Empty for none"),
                   preset_names(effect).c_str());
}

inline constexpr const char* kFolderProcedure = "plug-in-veneer-folder";
inline constexpr const char* kFolderLabel = N_("A_pply to Folder...");
inline constexpr const char* kFolderTooltip =
    N_("Veneer: apply an effect to every file in a folder");
inline constexpr const char* kFolderHelp = "Opens a dialog. Scripts have plug-in-veneer-batch.";

inline const char* results_help() { return _("The layers, masks or channels that were written"); }

}  // namespace veneer
