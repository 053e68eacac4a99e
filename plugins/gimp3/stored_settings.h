// The files in which GIMP 3 keeps a procedure's last values and saved settings.
#pragma once

#include <libgimp/gimp.h>

namespace veneer {

bool has_stored_settings(GimpProcedureConfig* config);

// GIMP loads saved settings over the present ones. After this call it starts from the defaults, so
// that a file from before an argument existed gives the picture that it gave then.
void load_onto_defaults(GimpProcedureConfig* config);

}  // namespace veneer
