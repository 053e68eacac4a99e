#pragma once

#include <string>

namespace veneer {

// Takes the translations from this folder.
void bind_catalogues(const std::string& folder);

}  // namespace veneer
