#include "dialog/preset_actions.h"

#include "dialog/prompts.h"
#include "settings/user_presets.h"

namespace veneer {
namespace {

// Asks again until the name is valid.
std::string ask_for_name(GtkWidget* owner, const char* title, const Effect& effect,
                         std::string name) {
  while (const auto given = prompts::ask_name(owner, title, name)) {
    name = *given;
    try {
      return checked_preset_name(effect, name);
    } catch (const UserError& error) {
      prompts::tell(owner, error.what());
    }
  }
  return "";
}

bool store(GtkWidget* owner, const UserPreset& preset, bool asks_to_replace = true) {
  if (preset.name.empty()) return false;
  const UserPresets own(preset.settings.effect());
  if (asks_to_replace && own.find(preset.name) != nullptr &&
      !prompts::confirm(
          owner, formatted(_("You already have a preset \"%s\". Replace it?"), preset.name.c_str()),
          _("Replace"))) {
    return false;
  }
  own.save(preset);
  return true;
}

}  // namespace

std::string save_preset(GtkWidget* owner, const Settings& settings, const std::string& suggestion) {
  const UserPreset preset{ask_for_name(owner, _("Save Preset"), settings.effect(), suggestion),
                          settings};
  return store(owner, preset) ? preset.name : "";
}

std::string rename_preset(GtkWidget* owner, const UserPreset& preset) {
  const Effect& effect = preset.settings.effect();
  const UserPreset renamed{ask_for_name(owner, _("Rename Preset"), effect, preset.name),
                           preset.settings};
  const bool is_another = folded(renamed.name) != folded(preset.name);
  if (!store(owner, renamed, is_another)) return "";
  if (is_another) UserPresets(effect).remove(preset.name);
  return renamed.name;
}

std::string import_preset(GtkWidget* owner, const Effect& effect) {
  const auto path = prompts::ask_file(owner, _("Import Preset"));
  if (!path) return "";
  const UserPreset preset = read_preset_file(*path);
  if (&preset.settings.effect() != &effect) {
    throw UserError(formatted(_("\"%s\" is a preset of %s. Import it in that dialog."),
                              preset.name.c_str(), _(preset.settings.effect().title)));
  }
  return store(owner, preset) ? preset.name : "";
}

void export_preset(GtkWidget* owner, const UserPreset& preset) {
  if (const auto path = prompts::ask_file(owner, _("Export Preset"), file_name_for(preset)))
    write_preset_file(preset, *path);
}

void delete_preset(GtkWidget* owner, const UserPreset& preset) {
  if (prompts::confirm(owner, formatted(_("Delete the preset \"%s\"?"), preset.name.c_str()),
                       _("Delete")))
    UserPresets(preset.settings.effect()).remove(preset.name);
}

}  // namespace veneer
