// Keeps each pixel's RGB ratios and replaces its R+G+B, again and again, by the least-squares fit
// over a window.
#include "effects/effect.h"

#include "effects/hologram/arguments.h"
#include "effects/hologram/kernel.h"
#include "effects/hologram/refit.h"
#include "image/range.h"

namespace veneer::hologram {
namespace {

// The pattern is the result itself, or only its R+G+B if the full-size photo will give the ratios.
Pattern grow(Image photo, const Job& job) {
  const int radius = job.settings[kRadius];
  const float calm = job.settings[kCalmShadows];
  const bool is_gray = photo.size() == 1;
  while (photo.size() < 3) photo.push_back(clone(photo[0]));
  if (calm > 0 && !is_gray) {
    parallel_rows(photo[0].height(), [&](int y) {
      calm_shadows(std::array{photo[0][y], photo[1][y], photo[2][y]}, photo[0].width(), calm);
    });
  }

  Image film = refit(std::move(photo), radius, job.settings[kIterations], job.progress);

  if (job.enlarges() && !is_gray) {
    assign(
        film[0], [](float r, float g, float b) { return r + g + b; }, film[0], film[1], film[2]);
  }
  if (job.enlarges() || is_gray) film.resize(1);
  return as_pattern(std::move(film));
}

void lay_over(const OverlayRow& row, const Settings& settings) {
  if (row.pattern.size() == row.color.size()) {
    for (std::size_t c = 0; c < row.color.size(); ++c) {
      std::transform(row.pattern[c], row.pattern[c] + row.count, row.color[c], clamp_level);
    }
    return;
  }
  if (settings[kCalmShadows] > 0) calm_shadows(row.color, row.count, settings[kCalmShadows]);
  set_total(row.color, row.count, row.pattern[0]);
}

}  // namespace

const Effect& effect() {
  static const Effect declaration{
      .id = "hologram",
      .title = N_("Hologram Film"),
      .menu_label = N_("_Hologram Film..."),
      .blurb =
          N_("Melt the shading into a soft glow and keep the colors' edges, like iridescent foil"),
      .citation =
          "Toru Hiraoka, \"Generation of Hologram-Laminate-Film Images Using RGB Ratio\", 2020",
      .parameters = {&kRadius, &kIterations, &kCalmShadows},
      .presets =
          {
              {"foil", N_("Foil"), {}},
              {"satin", N_("Satin"), {{&kRadius, 3}, {&kIterations, 12}, {&kAmount, 0.55}}},
              {"poster", N_("Poster"), {{&kRadius, 30}, {&kIterations, 40}, {&kAmount, 0.88}}},
              {"haze", N_("Haze"), {{&kRadius, 16}, {&kAmount, 0.62}}},
              {"paper", N_("Paper"), {{&kPatternSize, 1}, {&kCalmShadows, 0}}},
          },
      .grow = grow,
      .lay_over = lay_over,
  };
  return declaration;
}

}  // namespace veneer::hologram
