// How a sitter is worked in pieces of one colour each, such as stitches or tiles.
#pragma once

#include "engine/pattern.h"
#include "portrait/courses.h"
#include "portrait/sitter.h"

namespace veneer {

// The sitter's tones, with hues that are smoothed over the skin, where a stray one would be a
// blemish.
Image piece_colors(const Sitter& sitter);

// Skin is worked more finely than hair and clothes, and the features most finely of all. It is 0
// beyond the outline.
FloatPlane piece_widths(const Sitter& sitter, float finest, float boldest);

// As the pattern's first planes.
void put_courses(Courses courses, Pattern& pattern);

}  // namespace veneer
