#pragma once

#include "dialog/widgets.h"
#include "gimp/earlier.h"

namespace veneer {

inline Settings settings_to_change(const Earlier& earlier) {
  return Settings(earlier.record.settings).set(kOutput, Output::kUpdate);
}

// The choice between changing an earlier result and applying the effect anew, as `anew` says.
// `chosen` is given settings that tell where the result then goes.
GtkWidget* reopening_choice(const Earlier& earlier, const Settings& anew,
                            const std::function<void(const Settings&)>& chosen);

}  // namespace veneer
