// The method's stripes, as the planes that a plate's lines are drawn from.
#include <cmath>

#include "effects/stripes/convergence.h"
#include "effects/stripes/plate.h"
#include "kernels/blur.h"

namespace veneer::stripes {
namespace {

// Stripes grow from differences, which a flat area lacks. Without contours, noise starts them. With
// them waves do, each in the parts where the contours run its way, so that few stripes must fork.
FloatPlane sow_stripes(Size size, const Guide& guide, int width, Shift drift, Tiling tiling) {
  // The cosines of 0, 15, 30 ... 90 degrees. Backwards they are the sines.
  constexpr std::array<float, 7> kCosines{1, 0.9659F, 0.866F, 0.7071F, 0.5F, 0.2588F, 0};
  const float period = 4 + 1.4F * static_cast<float>(width);
  FloatPlane stripes = hills(size, period / 2, 2, drift, tiling);
  if (guide.strength == 0) return combine([](float height) { return 100 * height; }, stripes);
  // A slow sway makes the lines look cut by hand.
  const FloatPlane sway = hills(size, 80, 3, drift, tiling);
  // For each way, and for its mirror image, the way across the waves.
  std::array<std::array<Shift, 2>, kCosines.size()> ways;
  for (std::size_t way = 0; way < ways.size(); ++way) {
    for (const int side : {0, 1}) {
      Shift& across =
          ways[way][side] = {static_cast<float>(1 - 2 * side) * kCosines[6 - way], kCosines[way]};
      if (!tiling.wraps()) continue;
      const Shift rate = tiling.fitted(size, {across.x / period, across.y / period});
      across = {rate.x * period, rate.y * period};
    }
  }
  parallel_rows(size.height, [&](int y) {
    for (int x = 0; x < size.width; ++x) {
      const float twice_cosine = guide.contours.cosine[y][x];
      int way = 0;
      for (const float border : {kCosines[1], kCosines[3], kCosines[5]})
        way += (twice_cosine < border ? 1 : 0) + (twice_cosine < -border ? 1 : 0);
      const Shift rise = ways[way][guide.contours.sine[y][x] > 0 ? 1 : 0];
      const float across =
          rise.y * (static_cast<float>(y) + drift.y) + rise.x * (static_cast<float>(x) + drift.x);
      const float phase = std::abs(across + 7 * sway[y][x]) / period;
      const float wave =
          4 * std::abs(phase - static_cast<float>(static_cast<int>(phase)) - 0.5F) - 1;
      stripes[y][x] = 100 * (stripes[y][x] + guide.strength * (wave - stripes[y][x]));
    }
  });
  return stripes;
}

// The paper's loop, x = gain * (x - index) + photo, with x held as the photo plus its stripes.
// Nothing clips, so black and white grow stripes like any other tone.
// `past` is the wave of the frame before, or null.
FloatPlane grow_stripes(const FloatPlane& tones, const FloatPlane* past, const Job& job) {
  const Settings& settings = job.settings;
  const int width = settings[kWidth];
  // With a narrower rectangle or the full gain, the stripes split until they are one pixel wide.
  const ConvergenceFilter filter(settings[kStyle], settings[kDirections], settings[kLength],
                                 std::max(width, 2));
  const float gain = 0.6F * settings[kGain];
  const Guide guide = guide_for(tones, settings, job.tiling);
  const FloatPlane shading = blur(tones, 2);
  FloatPlane stripes = sow_stripes(tones.size(), guide, width, drift_of(job.history), job.tiling);
  // A little of the fresh starting pattern straightens the curls that motion leaves.
  if (past != nullptr) stripes = job.history->towards(stripes, *past, 0.85F);
  FloatPlane luminance = unfilled_plane(tones.size());
  FloatPlane scores = unfilled_plane(tones.size());
  // Each iteration swaps light and dark, so two go on from where the last frame ended.
  for (int i = 0, count = past != nullptr ? 2 : settings[kIterations]; i < count; ++i) {
    assign(
        luminance, [](float photo, float own) { return 0.3F * photo + own; }, shading, stripes);
    const Range range = filter.apply(luminance, scores, guide, job.progress.step(i, count));
    assign(
        stripes,
        [gain, stretch = range.stretch()](float own, float score, float usual) {
          return gain * (own - (score - usual) * stretch);
        },
        stripes, scores, box_mean(scores, {width + 3, width + 3}));
  }
  return stripes;
}

// Without their trend, and swinging about 64 levels either way everywhere.
FloatPlane evened(FloatPlane stripes, int radius) {
  assign(stripes, std::minus<>(), stripes, blur(stripes, radius));
  assign(
      stripes, [](float own, float swing) { return 41 * own / (swing + 0.01F); }, stripes,
      blur(combine([](float own) { return std::abs(own); }, stripes), radius));
  return stripes;
}

// Lines that were dragged through a tear in the flow would curl up, so there they fade, and the new
// ones take over.
std::optional<FloatPlane> past_wave(const History* history) {
  std::optional<FloatPlane> wave = history != nullptr ? history->recall(kWave) : std::nullopt;
  if (wave) assign(*wave, std::multiplies<>(), *wave, history->motion()->rigidity);
  return wave;
}

}  // namespace

// The stripes are smoothed along their own length, since engraved lines do not tremble.
void cut_lines(const FloatPlane& tones, const Job& job, Pattern& pattern) {
  const int width = job.settings[kWidth];
  const std::optional<FloatPlane> past = past_wave(job.history);
  FloatPlane stripes = grow_stripes(tones, past ? &*past : nullptr, job);
  const int radius = 2 + width / 2;
  const float stride = 1 + 0.25F * static_cast<float>(width);
  assign(
      stripes, [](float own) { return std::min(std::max(own, -400.0F), 400.0F); }, stripes);
  stripes = evened(box_mean(stripes, {width / 2, width / 2}), radius);
  if (past) stripes = job.history->towards(stripes, *past, job.history->memory());
  Flow crests = crest_flow(slopes_of(stripes), radius + 1);
  // In a clip, the smoothing adds up from frame to frame.
  for (const float step : past ? std::vector{1.5F} : std::vector{3.0F, 2.0F, 1.0F})
    stripes = comb(stripes, crests, step * stride);
  stripes = evened(std::move(stripes), radius);
  if (job.history != nullptr) {
    job.history->keep(kWave, stripes);
    job.history->keep({kSlant, 0}, crests.cosine);
    job.history->keep({kSlant, 1}, crests.sine);
  }

  Slopes rise = slopes_of(stripes);
  // A wave of k radians a pixel has sin k times its own swing as its slope.
  FloatPlane sine = blur(steepness(rise), 2 * radius);
  assign(
      sine, [](float slope) { return std::min(std::max(slope / 41, 0.05F), 0.98F); }, sine);
  parallel_rows(stripes.height(), [&](int y) {
    float* across = rise.x[y];
    float* down = rise.y[y];
    const float* c = crests.cosine[y];
    const float* s = crests.sine[y];
    const float* swing = sine[y];
    for (int x = 0, count = stripes.width(); x < count; ++x) {
      // Only the slope across the stripe counts. Any along it would break thin lines into dashes.
      const float gx = across[x] / (2 * swing[x]);
      const float gy = down[x] / (2 * swing[x]);
      across[x] = (1 - c[x]) * gx - s[x] * gy;
      down[x] = (1 + c[x]) * gy - s[x] * gx;
    }
  });
  // Where a stripe forks its crest is broad, and a line of the usual share would be a blot. The
  // wave's curvature tells how much narrower the line must be.
  pattern[kNarrowing] = smooth(combine(
      [](float wave, float mean, float gx, float gy, float s) {
        const float rise = gx * gx + gy * gy;
        const float curved = 3 * wave * (wave - mean) / (s * s * (1 + 0.2F * s * s));
        return std::sqrt(
            std::min(std::max((curved + rise) / (wave * wave + rise + 300) * 1.1F, 0.04F), 1.0F));
      },
      stripes, box_mean(stripes, {1, 1}), rise.x, rise.y, sine));
  assign(
      sine, [](float s) { return s * (1 + 0.35F * s * s) / 6.2832F; }, sine);
  pattern[kSlant] = smooth(
      combine([](float c, float s) { return 0.707F * (c + s); }, crests.cosine, crests.sine));
  pattern[kWave] = smooth(std::move(stripes));
  pattern[kRiseX] = smooth(std::move(rise.x));
  pattern[kRiseY] = smooth(std::move(rise.y));
  pattern[kFrequency] = smooth(std::move(sine));
}

}  // namespace veneer::stripes
