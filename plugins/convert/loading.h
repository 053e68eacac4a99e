#pragma once

#include "convert/conversion.h"
#include "gimp/api.h"
#include "headers/header.h"

namespace veneer {

// Throws UserError for a file that GIMP would load wrongly, or `format` could not hold.
void require_convertible(const Header& source, const Format& format);

// Leaves a loaded image in RGB or gray, with a layer for each page or frame, or else only one.
void settle_layers(Document image, const Header& source, Losses& losses);

// The picture as one ordinary layer.
Item merged(Document image);

}  // namespace veneer
