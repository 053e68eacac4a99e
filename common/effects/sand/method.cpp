// x = clamp(photo + x - (window sum of x) mod 256), again and again, on 8-bit integers.
#include "effects/sand/method.h"

#include "effects/sand/arguments.h"
#include "effects/sand/finishes.h"
#include "effects/sand/kernel.h"
#include "effects/sand/shake.h"
#include "effects/sand/tones.h"
#include "image/range.h"
#include "kernels/blur.h"
#include "kernels/random.h"

namespace veneer::sand {
namespace {

constexpr int kUsualMargin = 34;
constexpr int kTallestBand = 512;

// How far the channels share one grain, which is what turns RGB noise into coloured sand.
float tint_for(const Settings& settings, std::size_t colors) {
  return settings[kColor] && colors == 3 ? std::min(1.0F, 2.5F * settings[kFill]) : 0;
}

// Gives the method the levels that keep the tones, and noise, without which a flat area stays flat.
void fill_in(uint8_t* tones, uint8_t* start, int count, int y, float fill, Noise noise) {
  const std::array<float, 256>& levels = levels_for_tones();
  for (int x = 0; x < count; ++x) {
    const auto tone = static_cast<float>(tones[x]);
    const float chance = noise.uniform(x, y);
    // Without noise in the level too, dark areas fall into step and flash in blocks.
    tones[x] = static_cast<uint8_t>(
        clamp_level(tone + fill * (levels[tones[x]] - tone + 12 * chance) + 0.5F));
    start[x] = static_cast<uint8_t>(clamp_level(tone + fill * 96 * chance + 0.5F));
  }
}

BytePlane& two_spare_rows(int width) {
  thread_local BytePlane rows;
  rows.reshape({width, 2});
  return rows;
}

// Sand from the luma of three planes; for a single channel, pass it three times. `levels` may be
// one of them.
void make_grains(std::array<const FloatPlane*, 3> rgb, int noise_channel, const Job& job,
                 const Progress& progress, FloatPlane& levels) {
  const Settings& settings = job.settings;
  const Size size = rgb[0]->size();
  const int radius = settings[kRadius];
  const float fill = settings[kFill];
  const Noise noise(settings[kSeed], noise_channel);
  const Rounds rounds(settings[kIterations], radius, kUsualMargin);
  auto photo = cut_into_strips<ByteFold>(size, ByteFold::kLength, rounds.margin);
  auto grains = cut_into_strips<ByteFold>(size, ByteFold::kLength, rounds.margin);
  for (auto& strip : photo) strip.make_room(1);
  for (auto& strip : grains) strip.make_room(1);
  FloatPlane luma(job.enlarges() ? size : Size{});

  parallel_rows(size.height, [&](int y) {
    BytePlane& rows = two_spare_rows(size.width);
    round_to_luma({(*rgb[0])[y], (*rgb[1])[y], (*rgb[2])[y]}, size.width, rows[0]);
    if (job.enlarges()) widen(rows[0], size.width, luma[y]);
    if (fill > 0) fill_in(rows[0], rows[1], size.width, y, fill, noise);
    for (auto& strip : photo) strip.take(rows[0], 0, y);
    for (std::size_t i = 0; i < grains.size(); ++i) {
      if (fill > 0) {
        grains[i].take(rows[1], 0, y);
      } else {
        std::copy_n(photo[i].planes[0][y], photo[i].folding.length(), grains[i].planes[0][y]);
      }
    }
  });
  iterate_in_strips(grains, rounds, kTallestBand, progress,
                    [&](const Band<uint8_t>& band, int count) {
                      shake(band, photo[band.strip].planes[0], radius, count);
                    });
  levels.reshape(size);
  parallel_rows(size.height, [&](int y) {
    uint8_t* row = two_spare_rows(size.width)[0];
    for (const auto& strip : grains) strip.give(0, y, row);
    widen(row, size.width, levels[y]);
  });

  if (job.enlarges()) {
    // Leaning the cut between grains towards the local tone keeps the sparse ones of highlights and
    // shadows, which would otherwise shrink away.
    const float lean = 0.08F * std::min(1.0F, (job.scale - 1) / 2);
    assign(
        levels,
        [lean](float grain, float tone, float detail) {
          return grain - lean * (tone - 127.5F) - kDetailShift * detail;
        },
        levels, blur(levels, 2), luma);
  }
}

Pattern as_grains(Image planes) {
  Pattern pattern = as_pattern(std::move(planes));
  for (PatternPlane& plane : pattern.planes) plane.use.is_noise = true;
  return pattern;
}

Pattern grow(Layer layer, const Job& job) {
  Image& photo = layer.colors;
  const float tint = tint_for(job.settings, photo.size());
  const std::array rgb{&rgb_channel(photo, 0), &rgb_channel(photo, 1), &rgb_channel(photo, 2)};
  if (!job.settings[kColor] || photo.size() == 1 || tint == 1) {
    make_grains(rgb, 0, job, job.progress, photo[0]);
    photo.resize(1);
    return as_grains(std::move(photo));
  }
  FloatPlane shared;
  if (tint > 0) make_grains(rgb, 0, job, job.progress.step(0, 4), shared);
  for (int c = 0; c < 3; ++c) {
    make_grains({rgb[c], rgb[c], rgb[c]}, c + 1, job, job.progress.step(c + 1, 4), photo[c]);
    if (tint > 0) {
      assign(
          photo[c], [tint](float own, float common) { return own + tint * (common - own); },
          photo[c], shared);
    }
  }
  return as_grains(std::move(photo));
}

}  // namespace

void scatter(FloatPlane& levels, const Settings& settings, const Progress& progress) {
  make_grains({&levels, &levels, &levels}, 0, {settings}, progress, levels);
}

const Finish& plain() {
  static const Finish declaration{
      .automatic_side = 1024,
      .grow = [](Layer layer, const Job& job) { return held(grow(std::move(layer), job), job, 1); },
      .lay_over =
          [](const OverlayRow& row, const Settings& settings) {
            lay_grains(row, tint_for(settings, row.color.size()), 0.35F * settings[kFill]);
          },
      .following = Following::kRests,
      .reach = [](const Settings&) { return 1; },
  };
  return declaration;
}

}  // namespace veneer::sand
