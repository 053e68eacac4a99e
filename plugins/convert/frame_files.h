// A clip with a file for each frame.
#pragma once

#include <functional>

#include "convert/conversion.h"

namespace veneer {

// Writes one file's result, or throws the reason why not.
using Converter = std::function<Losses(const Conversion&)>;

Converter failing_with(const std::string& reason);

struct FrameFiles {
  // First to last.
  const std::vector<std::filesystem::path>& inputs;
  // No result is needed after the first so many.
  std::size_t wanted;
  const Format& format;
  const Settings& settings;
  const Scaling& scaling;
  Progress progress;
  // Takes an input's index, once its result can be written. It need not call the converter.
  std::function<void(std::size_t, const Converter&)> deliver;
};

// Delivers at least the wanted inputs. A frame's pattern does not depend on which those are.
void convert_frames(const FrameFiles& files);

}  // namespace veneer
