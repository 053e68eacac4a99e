// The file that holds one of the user's presets. docs/presets.md has the format.
#pragma once

#include <string>

#include "engine/effect.h"

namespace veneer {

struct UserPreset {
  std::string name;
  // Only those that say how the effect looks are stored.
  Settings settings;

  Preset as_preset() const;
};

// These throw UserError, naming the file and, where there is one, the line.
UserPreset read_preset_file(const std::string& path);
// Takes what such a file holds.
UserPreset parse_preset(const std::string& bytes);
// The file appears whole or not at all.
void write_preset_file(const UserPreset& preset, const std::string& path);

// With single spaces. Throws UserError for a name that a script could not call for.
std::string checked_preset_name(const Effect& effect, const std::string& name);

}  // namespace veneer
