#pragma once

#include "convert/conversion.h"
#include "gimp/api.h"
#include "headers/header.h"

namespace veneer {

// Bits in each of the image's samples.
int depth_of(Document image);

// Makes the image one that the format's exporter takes as it is. GIMP 2.10 does none of this for a
// script, and GIMP 3 does it without telling.
void fit_to_format(Document image, const Header& source, const Format& format, Losses& losses);

}  // namespace veneer
