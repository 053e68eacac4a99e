#pragma once

#include <string>

namespace veneer {

// Opens a page of the installed manual, such as "effects/sand", in the user's browser. Throws
// UserError.
void open_manual(const std::string& page);

}  // namespace veneer
