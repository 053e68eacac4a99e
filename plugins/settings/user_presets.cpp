#include "settings/user_presets.h"

#include <gio/gio.h>

#include <set>

#include "messages/text.h"
#include "system/handles.h"

namespace veneer {
namespace {

std::string folder() {
  return take_string(g_build_filename(g_get_user_config_dir(), "veneer", "presets", nullptr));
}

std::string in_folder(const std::string& name) { return folder() + G_DIR_SEPARATOR + name; }

std::set<std::string> preset_files() {
  std::set<std::string> paths;
  GDir* listing = g_dir_open(folder().c_str(), 0, nullptr);
  if (listing == nullptr) return paths;
  while (const char* name = g_dir_read_name(listing)) {
    if (name[0] != '.' && take_string(g_ascii_strdown(name, -1)).ends_with(kPresetExtension))
      paths.insert(in_folder(name));
  }
  g_dir_close(listing);
  return paths;
}

}  // namespace

UserPresets::UserPresets(const Effect& effect) {
  for (const std::string& path : preset_files()) {
    try {
      UserPreset preset = read_preset_file(path);
      if (&preset.settings.effect() != &effect) continue;
      paths_.emplace(folded(preset.name), path);
      if (find(preset.name) == nullptr) presets_.push_back(std::move(preset));
    } catch (const UserError& error) {
      problems_ += (problems_.empty() ? "" : "\n") + std::string(error.what());
    }
  }
  std::sort(presets_.begin(), presets_.end(), [](const UserPreset& a, const UserPreset& b) {
    return g_utf8_collate(folded(a.name).c_str(), folded(b.name).c_str()) < 0;
  });
}

const UserPreset* UserPresets::find(const std::string& name) const {
  for (const UserPreset& preset : presets_) {
    if (folded(preset.name) == folded(name)) return &preset;
  }
  return nullptr;
}

void UserPresets::save(const UserPreset& preset) const {
  g_mkdir_with_parents(folder().c_str(), 0700);
  const auto namesake = paths_.lower_bound(folded(preset.name));
  if (paths_.contains(folded(preset.name))) return write_preset_file(preset, namesake->second);
  // A file of that name may hold another preset, or be one that cannot be read.
  std::string name = file_name_for(preset);
  for (int copy = 2; g_file_test(in_folder(name).c_str(), G_FILE_TEST_EXISTS) != FALSE; ++copy)
    name = std::to_string(copy) + "-" + file_name_for(preset);
  write_preset_file(preset, in_folder(name));
}

void UserPresets::remove(const std::string& name) const {
  for (auto [file, end] = paths_.equal_range(folded(name)); file != end; ++file) {
    GError* error = nullptr;
    if (g_file_delete(Ref<GFile>(g_file_new_for_path(file->second.c_str())).get(), nullptr,
                      &error) == FALSE)
      throw UserError(take_message(error));
  }
}

std::string file_name_for(const UserPreset& preset) {
  return formatted("%s-%s%s", preset.settings.effect().id,
                   take_string(g_uri_escape_string(preset.name.c_str(), " ", TRUE)).c_str(),
                   kPresetExtension);
}

}  // namespace veneer
