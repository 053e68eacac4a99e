// It needs only the standard library, so that it can be fuzzed alone.
#pragma once

#include <string_view>

#include "video/cropping.h"

namespace veneer {

// Takes what `-of flat` prints of the streams and the format, and `-of compact` of the picture
// track's packets or frames. Any text is safe. Without a picture track, the size is empty.
Video parse_ffprobe_output(std::string_view text, const Cropping& cropping = {});

}  // namespace veneer
