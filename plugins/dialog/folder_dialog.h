#pragma once

#include "dialog/folder_form.h"

namespace veneer {

// Apply to Folder.
void run_folder_dialog(GimpRunMode mode, const LastValues& last_values);

}  // namespace veneer
