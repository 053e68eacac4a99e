// What the user can do with their own presets, with the questions that go with it. These throw
// UserError. Those that leave a preset in the list return its name, or nothing if cancelled.
#pragma once

#include "dialog/widgets.h"
#include "settings/preset_file.h"

namespace veneer {

std::string save_preset(GtkWidget* owner, const Settings& settings, const std::string& suggestion);
std::string rename_preset(GtkWidget* owner, const UserPreset& preset);
std::string import_preset(GtkWidget* owner, const Effect& effect);
void export_preset(GtkWidget* owner, const UserPreset& preset);
void delete_preset(GtkWidget* owner, const UserPreset& preset);

}  // namespace veneer
