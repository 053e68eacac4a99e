// Seeds flat areas with noise, then repeatedly replaces each channel by its bilateral maximum minus
// its bilateral minimum, stretched to 0..255.
#include "effects/stone/method.h"

#include <cmath>
#include <numeric>

#include "effects/stone/arguments.h"
#include "effects/stone/finishes.h"
#include "effects/stone/kernel.h"
#include "kernels/blur.h"
#include "kernels/random.h"

namespace veneer::stone {
namespace {

enum class Carried { kMatch, kBands };

// Equations 1 to 3, `iterations` times.
FloatPlane repeat_spread(FloatPlane plane, int iterations, Window window,
                         const Progress& progress) {
  FloatPlane next(plane.size());
  Range range = kLevels;
  for (int i = 0; i < iterations; ++i) {
    range = bilateral_spread(plane, range, window, next, progress.step(i, iterations));
    std::swap(plane, next);
  }
  assign(
      plane,
      [low = range.low, stretch = range.stretch()](float d) {
        return clamp_level((d - low) * stretch);
      },
      plane);
  return plane;
}

FloatPlane seed_flat_areas(const FloatPlane& channel, const FloatPlane& contrast, Noise noise,
                           const Job& job) {
  const Settings& settings = job.settings;
  const auto left = static_cast<int>(std::lround(drift_of(job.history).x));
  const auto top = static_cast<int>(std::lround(drift_of(job.history).y));
  const float threshold = settings[kFlatThreshold];
  const float deviation = settings[kNoise];
  FloatPlane seeded = clone(channel);
  parallel_rows(channel.height(), [&](int y) {
    const int row = job.tiling.row_in(channel.size(), y) + top;
    for (int x = 0; x < channel.width(); ++x) {
      if (contrast[y][x] >= threshold) continue;
      seeded[y][x] = clamp_level(
          seeded[y][x] +
          deviation * noise.gaussian(job.tiling.column_in(channel.size(), x) + left, row));
    }
  });
  return seeded;
}

// Equation 4: the bands or their negative, whichever is nearer the photo.
void match_tones(FloatPlane& bands, const FloatPlane& photo, History* history,
                 std::size_t channel) {
  std::vector<double> gains(bands.height());
  parallel_rows(bands.height(), [&](int y) {
    double gain = 0;
    for (int x = 0; x < bands.width(); ++x) {
      gain += std::abs(bands[y][x] - photo[y][x]) - std::abs(255 - bands[y][x] - photo[y][x]);
    }
    gains[y] = gain;
  });
  double gain = std::accumulate(gains.begin(), gains.end(), 0.0);
  if (history != nullptr)
    gain = history->ease({Carried::kMatch, channel}, static_cast<float>(gain));
  if (gain > 0) {
    assign(
        bands, [](float level) { return 255 - level; }, bands);
  }
}

Pattern grow(Layer layer, const Job& job) {
  Image& photo = layer.colors;
  const Settings& settings = job.settings;
  grow_bands(photo, job);
  if (job.enlarges()) {
    // A band one pixel wide would become a string of beads wherever it runs aslant.
    const float share = std::min(0.6F, (job.scale - 1) / 5);
    for (FloatPlane& bands : photo) {
      assign(
          bands, [share](float own, float soft) { return own + share * (soft - own); }, bands,
          box_mean(bands, {1, 1}));
    }
  }
  for (std::size_t c = 0; job.history != nullptr && c < photo.size(); ++c) {
    job.history->hold({Carried::kBands, c}, photo[c], 2 * settings[kRadius]);
    assign(
        photo[c], [](float level) { return clamp_level(level); }, photo[c]);
  }
  if (settings[kPhotoColors] > 0) photo.push_back(relief(photo));
  return as_pattern(std::move(photo), job.scale > 3 ? Filter::kSmooth : Filter::kCubic);
}

}  // namespace

void grow_bands(Image& photo, const Job& job) {
  const Settings& settings = job.settings;
  const Window window{settings[kRadius], settings[kSharpness], settings[kFalloff],
                      settings[kEdgeStop]};
  const int channels = static_cast<int>(photo.size());
  const double seeding = has_noise(settings) ? 1.0 / (1 + channels * settings[kIterations]) : 0;

  FloatPlane contrast;
  if (has_noise(settings))
    contrast = repeat_spread(channel_mean(photo), 1, window, job.progress.part(0, seeding));
  for (int c = 0; c < channels; ++c) {
    FloatPlane bands = has_noise(settings)
                           ? seed_flat_areas(photo[c], contrast, Noise(settings[kSeed], c), job)
                           : clone(photo[c]);
    bands = repeat_spread(std::move(bands), settings[kIterations], window,
                          job.progress.part(seeding, 1).step(c, channels));
    if (settings[kMatchColors]) match_tones(bands, photo[c], job.history, c);
    photo[c] = std::move(bands);
  }
}

FloatPlane relief(const Image& bands) {
  constexpr int kSurroundings = 6;
  FloatPlane height = channel_mean(bands);
  assign(height, std::minus<>(), height, blur(height, kSurroundings));
  const FloatPlane swing =
      blur(combine([](float h) { return std::abs(h); }, height), kSurroundings);
  assign(
      height, [](float h, float s) { return clamp_level(127.5F + 64 * h / (s + 2)); }, height,
      swing);
  return height;
}

int reach(const Settings& settings) { return settings[kRadius] * settings[kIterations] * 4 / 5; }

const Finish& plain() {
  static const Finish declaration{
      .grow = grow,
      .lay_over = [](const OverlayRow& row,
                     const Settings& settings) { lay_bands(row, settings[kPhotoColors]); },
      .following = Following::kTravels,
      .reach = reach,
  };
  return declaration;
}

}  // namespace veneer::stone
