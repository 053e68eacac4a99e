#pragma once

#include <string>

namespace veneer {

// Shows a web page that lies in this file. Returns false if no program would.
bool show_in_browser(const std::string& path);

}  // namespace veneer
