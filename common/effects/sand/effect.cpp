// x = clamp(photo + x - (window sum of x) mod 256), again and again, on 8-bit integers.
#include "effects/effect.h"

#include "effects/sand/arguments.h"
#include "effects/sand/kernel.h"
#include "effects/sand/tones.h"
#include "kernels/blur.h"
#include "kernels/random.h"
#include "kernels/tiles.h"

namespace veneer::sand {
namespace {

// How far the channels share one grain, which is what turns RGB noise into coloured sand.
float tint_for(const Settings& settings, std::size_t colors) {
  return settings[kColor] && colors == 3 ? std::min(1.0F, 2.5F * settings[kFill]) : 0;
}

// Gives the method the levels that keep the tones, and noise, without which a flat area stays flat.
void fill_in(BytePlane& photo, BytePlane& start, float fill, Noise noise) {
  const std::array<float, 256>& levels = levels_for_tones();
  parallel_rows(photo.height(), [&, width = photo.width()](int y) {
    uint8_t* tones = photo[y];
    uint8_t* first = start[y];
    for (int x = 0; x < width; ++x) {
      const auto tone = static_cast<float>(tones[x]);
      const float chance = noise.uniform(x, y);
      // Without noise in the level too, dark areas fall into step and flash in blocks.
      tones[x] = static_cast<uint8_t>(
          clamp_level(tone + fill * (levels[tones[x]] - tone + 12 * chance) + 0.5F));
      first[x] = static_cast<uint8_t>(clamp_level(tone + fill * 96 * chance + 0.5F));
    }
  });
}

// Sand from the luma of three planes; for a single channel, pass it three times.
FloatPlane make_grains(std::array<const FloatPlane*, 3> rgb, int noise_channel, const Job& job,
                       const Progress& progress) {
  const Settings& settings = job.settings;
  const Size size = rgb[0]->size();
  BytePlane photo(size);
  std::vector<BytePlane> grains = make_planes<uint8_t>(1, size);
  parallel_rows(size.height, [&](int y) {
    round_to_luma({(*rgb[0])[y], (*rgb[1])[y], (*rgb[2])[y]}, size.width, photo[y]);
    std::copy_n(photo[y], size.width, grains[0][y]);
  });
  FloatPlane detail;
  if (job.enlarges())
    detail = combine([](uint8_t level) { return kDetailShift * static_cast<float>(level); }, photo);
  if (settings[kFill] > 0)
    fill_in(photo, grains[0], settings[kFill], Noise(settings[kSeed], noise_channel));

  const int radius = settings[kRadius];
  grains = iterate_in_tiles(std::move(grains), {settings[kIterations], radius, {1024, 320}, 32},
                            progress, [&](std::vector<BytePlane>& tile, Rect rect, int count) {
                              shake(tile[0], photo, rect, radius, count);
                            });

  FloatPlane levels = combine([](uint8_t level) { return static_cast<float>(level); }, grains[0]);
  if (job.enlarges()) {
    // Leaning the cut between grains towards the local tone keeps the sparse ones of highlights and
    // shadows, which would otherwise shrink away.
    const float lean = 0.08F * std::min(1.0F, (job.scale - 1) / 2);
    assign(
        levels,
        [lean](float grain, float tone, float d) { return grain - lean * (tone - 127.5F) - d; },
        levels, blur(levels, 2), detail);
  }
  return levels;
}

Pattern grow(Image photo, const Job& job) {
  const float tint = tint_for(job.settings, photo.size());
  const bool separate = job.settings[kColor] && photo.size() == 3 && tint < 1;
  const int runs = separate ? 4 : 1;
  FloatPlane shared;
  if (!separate || tint > 0) {
    shared = make_grains({&rgb_channel(photo, 0), &rgb_channel(photo, 1), &rgb_channel(photo, 2)},
                         0, job, job.progress.step(0, runs));
  }
  if (!separate) {
    Pattern pattern;
    pattern.push_back({std::move(shared)});
    return pattern;
  }
  for (int c = 0; c < 3; ++c) {
    photo[c] =
        make_grains({&photo[c], &photo[c], &photo[c]}, c + 1, job, job.progress.step(c + 1, runs));
    if (tint > 0)
      assign(
          photo[c], [tint](float own, float common) { return own + tint * (common - own); },
          photo[c], shared);
  }
  return as_pattern(std::move(photo));
}

}  // namespace

const Effect& effect() {
  static const Effect declaration{
      .id = "sand",
      .title = N_("Sand"),
      .menu_label = N_("S_and..."),
      .blurb = N_("Redraw the picture in scattered grains of sand"),
      .citation =
          "Toru Hiraoka, \"Generation of Sand-Style Images Using Hash Function and Inverse "
          "Filter\", 2020",
      .automatic_side = 1024,
      .parameters = {&kRadius, &kIterations, &kColor, &kSeed, &kFill},
      .presets =
          {
              {"ash", N_("Ash"), {}},
              {"beach", N_("Beach"), {{&kColor, 1}, {&kFill, 1}}},
              {"confetti", N_("Confetti"), {{&kColor, 1}, {&kFill, 0.12}}},
              {"dust", N_("Dust"), {{&kFill, 1}, {&kAmount, 0.4}}},
              {"paper", N_("Paper"), {{&kPatternSize, 1}, {&kFill, 0}}},
          },
      .grow = grow,
      .lay_over =
          [](const OverlayRow& row, const Settings& settings) {
            lay_grains(row, tint_for(settings, row.color.size()), 0.35F * settings[kFill]);
          },
      .reach = [](const Settings&) { return 1; },
  };
  return declaration;
}

}  // namespace veneer::sand
