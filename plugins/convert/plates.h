// A print's inks, each in a file of its own. All have the picture's size, and so are in register.
#pragma once

#include "convert/conversion.h"
#include "engine/phases.h"

namespace veneer {

// The end of an ink's file name, such as "-1-f15060.png".
std::string plate_name(int ink, Color color, const std::string& extension);

// Black where the ink goes, on white, as the film for a screen is. Throws UserError.
void write_plates(const Drawing& drawing, const Source& photo, Document image,
                  const Conversion& conversion);

}  // namespace veneer
