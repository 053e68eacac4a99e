// Values as people type them, each turned into the one form that is stored and parsed.
#pragma once

#include <optional>
#include <string>

#include "engine/parameter.h"

namespace veneer {

// "0,5mm" is "0.5mm". The comma of "2,000px" may group digits, so it stays, and is then refused.
std::string with_decimal_point(std::string measure);

// "#203060", "#FFF" or a name of CSS, in sRGB.
std::optional<Color> color_named(const std::string& text);

// These throw UserError, telling what would have been right. A text is checked when it is set.
int choice_named(const Parameter& parameter, const std::string& name);
Value parse_value(const Parameter& parameter, const std::string& text);

}  // namespace veneer
