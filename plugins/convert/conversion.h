// One file's way through an effect.
#pragma once

#include <filesystem>

#include "convert/formats.h"
#include "engine/effect.h"

namespace veneer {

struct Conversion {
  // It may be a copy under another name, so what is shown of it comes from `title`.
  std::filesystem::path input;
  std::string title;
  // Where to write; it ends in the format's own extension. Its folder may hold scratch files.
  std::filesystem::path output;
  const Format& format;
  const Settings& settings;
  // From 1 to 100, or 0 for no worse than the input's.
  int quality;
  Progress progress;

  // Whether the result is to be blended with the photo, by a mode.
  bool blends() const {
    return settings[kOutput] != Output::kReplace && settings[kBlendMode] != BlendMode::kNormal;
  }
};

// What the result lacks of its input, each with the way to keep it.
using Losses = std::vector<std::string>;

// These throw UserError if the result would be wrong, or would lack whole pictures.
Losses convert_picture(const Conversion& conversion);
Losses convert_to_vectors(const Conversion& conversion);
Losses convert_video(const Conversion& conversion);

}  // namespace veneer
