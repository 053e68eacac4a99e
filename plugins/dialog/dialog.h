#pragma once

#include <functional>
#include <optional>

#include "gimp/plan.h"

namespace veneer {

// What it opens on without last values, and after Reset.
Settings first_settings(const Call& call, const Effect& effect);

// Runs an effect's dialog, and returns the settings if the user agreed. `keep` is to store them as
// last values; it is called before anything can fail, and also when the image has gone. `saved` is
// what GIMP's own Save Settings stored, if anything.
std::optional<Settings> run_dialog(const Call& call, const Settings& initial,
                                   const std::function<void(const Settings&)>& keep,
                                   std::optional<Settings> saved = std::nullopt);

}  // namespace veneer
