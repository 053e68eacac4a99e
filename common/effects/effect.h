// An effect's single declaration, and the list of all effects.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "effects/common_parameters.h"
#include "effects/pattern.h"
#include "runtime/progress.h"

namespace veneer {

struct Preset {
  const char* name;
  const char* label;
  // Whatever is not listed has its default.
  std::vector<std::pair<const Parameter*, double>> values;
};

struct Job {
  const Settings& settings;
  // Image pixels for each pattern pixel: exactly 1 if the pattern will not be enlarged.
  float scale = 1;
  Progress progress = {};

  bool enlarges() const { return scale > 1; }
};

// Returns a scene's frames at working size, then nothing.
using FrameReader = std::function<std::optional<Image>()>;
using PatternWriter = std::function<void(Pattern)>;

struct Effect {
  const char* id = nullptr;
  const char* title = nullptr;
  // The title with a mnemonic and "...".
  const char* menu_label = nullptr;
  const char* blurb = nullptr;
  const char* citation = nullptr;
  // Automatic size gives the pattern about this many pixels squared.
  int automatic_side = 512;
  // In the order of the procedure's arguments, which scripts rely on.
  std::vector<const Parameter*> parameters = {};
  std::vector<Preset> presets = {};

  // Phase one: the pattern, from the whole photo at working size.
  Pattern (*grow)(Image photo, const Job& job) = nullptr;
  // Phase two: a row of the result, from the pattern and the full-size photo.
  void (*lay_over)(const OverlayRow& row, const Settings& settings) = nullptr;

  // For a pattern that boils in an animation, and is therefore held where nothing moves: how many
  // pattern pixels from a moving thing its shape can still be seen.
  int (*reach)(const Settings& settings) = nullptr;
  // For a method with its own way to steady a scene, and what that holds for each pattern pixel.
  // It must read frame-radius frames ahead of what it writes.
  void (*animate)(const FrameReader& read, const PatternWriter& write, const Job& job) = nullptr;
  int (*window_bytes)(const Settings& settings, int frame_count) = nullptr;

  // The common parameters, then its own.
  std::vector<const Parameter*> all_parameters() const;
  // These return null for an unknown name.
  const Parameter* find_parameter(std::string_view name) const;
  const Preset* find_preset(std::string_view name) const;
};

const std::vector<const Effect*>& all_effects();
const Effect* find_effect(std::string_view id);

}  // namespace veneer
