// A picture's Exif, XMP and IPTC on their way through a batch.
#pragma once

#include <set>

#include "gimp/api.h"
#include "headers/header.h"

namespace veneer {

// "Exif", "XMP" or "IPTC".
using MetadataKinds = std::set<std::string>;

// Removes what the user's preferences do not let out, since not every exporter does, and mends
// what GIMP would spoil. Returns the kinds that should be in the result.
MetadataKinds prepare_metadata(Document image, const Header& source);

MetadataKinds metadata_in(const std::filesystem::path& path, const Header& header);

// Gives the image the resolution in the file's Exif, if there is one.
void take_exif_resolution(Document image, const std::filesystem::path& path);

}  // namespace veneer
