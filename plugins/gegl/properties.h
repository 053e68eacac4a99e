// An operation's properties, from which GIMP makes its editor for a live filter.
#pragma once

#include <string_view>

#include "gegl/live_filter.h"

namespace veneer {

void install_properties(const Effect& effect, GObjectClass* operation_class);
void set_property(GObject* operation, LiveFilter& filter, std::string_view name,
                  const GValue* value);
void get_property(GObject* operation, const LiveFilter& filter, std::string_view name,
                  GValue* value);

}  // namespace veneer
