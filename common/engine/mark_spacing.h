// A pattern's size as people see it: the distance between its Marks, in image pixels.
#pragma once

#include "engine/effect.h"

namespace veneer {

double mark_spacing(const Settings& settings, Size photo);
Interval possible_spacings(const Settings& settings);

bool has_automatic_size(const Settings& settings);
Settings with_automatic_size(Settings settings);
// `spacing` is a text such as "0.5mm". A print keeps it as it is, and any other finish takes the
// nearest pattern size.
Settings with_spacing(Settings settings, const std::string& spacing);

}  // namespace veneer
