// The user's own presets: a folder of files that every GIMP version shares.
#pragma once

#include <map>

#include "settings/preset_file.h"

namespace veneer {

inline constexpr const char* kPresetExtension = ".veneer";

// One effect's, as they are on disk when it is made. Names match in any letter case.
class UserPresets {
 public:
  explicit UserPresets(const Effect& effect);

  // By name.
  const std::vector<UserPreset>& all() const { return presets_; }
  const UserPreset* find(const std::string& name) const;
  // Why files in the folder could not be read, one to a line.
  const std::string& problems() const { return problems_; }

  // These change the folder, not this object, and throw UserError. Saving replaces a namesake.
  void save(const UserPreset& preset) const;
  void remove(const std::string& name) const;

 private:
  std::vector<UserPreset> presets_;
  std::multimap<std::string, std::string> paths_;
  std::string problems_;
};

// A name for the preset's file that every system allows.
std::string file_name_for(const UserPreset& preset);

}  // namespace veneer
