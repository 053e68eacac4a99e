// The `palette` of a finish that works in a few inks, yarns or sands.
#pragma once

#include "colors/flat_colors.h"
#include "engine/finish.h"
#include "parsing/palette.h"
#include "planes/tones.h"

namespace veneer {

constexpr Key<std::string> palette_parameter(const char* label, int most) {
  return {{
      .name = "palette",
      .since = Release::k1_3,
      .label = label,
      .help = N_("Work in only a few colors: a number, to choose so many from the picture, or a "
                 "list such as #f15060,#00a0d8,#22234a"),
      .kind = Kind::kPalette,
      .range = {0, 1.0 * most},
      .section = Section::kPalette,
  }};
}

Finish with_palette(const Key<std::string>& key, Finish finish);

PaletteRequest palette_request(const Settings& settings);
bool has_palette(const Settings& settings);
inline bool lacks_palette(const Settings& settings) { return !has_palette(settings); }

// How much each pixel of a layer counts for the palette. Empty if all count alike.
FloatPlane shown_part(const Layer& layer);

// The colours that were given, or else those that `choose` picks for their count, without doubles.
// In a clip they stay the same for a whole scene.
std::vector<Swatch> palette_for(const Job& job, const std::function<std::vector<Ycc>(int)>& choose);

// For yarn or sand that shows the picture's colours at these tones. All are levels. Empty without
// a palette.
std::vector<Swatch> dyes_for(const Image& colors, const FloatPlane& tones,
                             const FloatPlane& weights, const Job& job);
// The same for a layer. A graphic loses its automatic tones, which would change its colours.
std::vector<Swatch> dyes_for(const Layer& layer, ToneMap& map, const Job& job);

}  // namespace veneer
