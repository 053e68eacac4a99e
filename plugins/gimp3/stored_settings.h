// The files in which GIMP 3 keeps a procedure's last values and saved settings.
#pragma once

#include <libgimp/gimp.h>

#include <optional>

#include "engine/settings.h"

namespace veneer {

bool has_last_values(GimpProcedureConfig* config);
// Stores them at once, since GIMP itself stores them only if the run succeeds.
void store_last_values(GimpProcedureConfig* config, GimpImage* image);
// For use outside the effect's own procedure. With none stored, it gives the flagship preset.
Settings last_values(const Effect& effect);
// What the Save Settings button of release 1.0 stored.
std::optional<Settings> saved_settings(GimpProcedureConfig* config, const Effect& effect);

}  // namespace veneer
