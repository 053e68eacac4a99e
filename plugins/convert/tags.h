// The tags in GIMP's metadata. They belong to gexiv2, whose library has another name in each
// series. So Veneer links to none, and takes the calls from the one that libgimp has loaded.
#pragma once

#include <string>
#include <vector>

#include "gimp/api.h"

namespace veneer::tags {

// Each throws UserError if that gexiv2 lacks the call.
std::vector<std::string> names_in(GimpMetadata* metadata);
// Empty if there is no such tag.
std::string value_of(GimpMetadata* metadata, const char* name);
void set(GimpMetadata* metadata, const char* name, const std::string& value);
void clear(GimpMetadata* metadata, const char* name);

}  // namespace veneer::tags
