// The files in which GIMP 3 keeps a procedure's last values and saved settings.
#pragma once

#include <libgimp/gimp.h>

#include <optional>

#include "engine/settings.h"

namespace veneer {

bool has_last_values(GimpProcedureConfig* config);
// Now, since GIMP itself stores them only if the run succeeds.
void store_last_values(GimpProcedureConfig* config, GimpImage* image);
// From outside the effect's own procedure. The flagship if there are none.
Settings last_values(const Effect& effect);
// What the Save Settings button of release 1.0 stored.
std::optional<Settings> saved_settings(GimpProcedureConfig* config, const Effect& effect);

}  // namespace veneer
