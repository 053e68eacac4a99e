// One file's way through an effect.
#pragma once

#include <filesystem>

#include "convert/formats.h"
#include "convert/scaling.h"
#include "engine/effect.h"

namespace veneer {

// What a batch does to every file besides the effect.
struct FileOptions {
  // From 1 to 100, or 0 for no worse than each input's.
  int quality = 0;
  Scaling scaling = {};
  // Whether a print also gets a file for each of its inks.
  bool separates = false;
};

inline bool has_companion_files(const Settings& settings, const FileOptions& options) {
  return options.separates || settings.in_force(kMap) == Map::kAll;
}

struct Conversion {
  // It may be a copy under another name, so what is shown of it comes from `title`.
  std::filesystem::path input;
  std::string title;
  // Where to write; it ends in the format's own extension. Its folder may hold scratch files.
  std::filesystem::path output;
  const Format& format;
  const Settings& settings;
  const FileOptions& options;
  Progress progress;

  // For a further file. It is delivered with the result, under that one's name and this ending,
  // which begins with a hyphen or an underscore.
  std::filesystem::path companion(const std::string& ending) const {
    return output.parent_path() / (output.stem().string() + ending);
  }

  bool has_companions() const { return has_companion_files(settings, options); }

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
Losses convert_to_sweep(const Conversion& conversion);

}  // namespace veneer
