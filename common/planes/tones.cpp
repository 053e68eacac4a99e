#include "planes/tones.h"

#include <array>
#include <cmath>

#include "image/range.h"
#include "kernels/blur.h"
#include "planes/relief.h"

namespace veneer {
namespace {

using LevelCounts = std::array<int64_t, 256>;

float quantile(const LevelCounts& counts, int64_t total, double share) {
  double left = share * static_cast<double>(total);
  for (int level = 0; level < 256; ++level) {
    const auto count = static_cast<double>(counts[level]);
    if (left < count) return static_cast<float>(level + left / count - 0.5);
    left -= count;
  }
  return 255;
}

}  // namespace

// The limits keep a flat gray gray, and a night a night.
Exposure exposure_of(const FloatPlane& luma) {
  LevelCounts counts{};
  int64_t total = 0;
  for (int y = 0; y < luma.height(); y += 2) {
    for (int x = 0; x < luma.width(); x += 2, ++total) ++counts[std::lround(luma[y][x])];
  }
  Exposure exposure{std::clamp(quantile(counts, total, 0.01), 0.0F, 30.0F),
                    std::clamp(quantile(counts, total, 0.99), 200.0F, 255.0F), 0};
  const float shadows = exposure.stretched(quantile(counts, total, 0.35));
  exposure.lift = 1 + 1.1F * smoothstep(0.4F, 0.05F, shadows);
  return exposure;
}

FloatPlane luma_of(const Image& image) {
  return combine(
      [](float r, float g, float b) { return clamp_level(0.299F * r + 0.587F * g + 0.114F * b); },
      rgb_channel(image, 0), rgb_channel(image, 1), rgb_channel(image, 2));
}

FloatPlane ToneMap::applied_to(const FloatPlane& luma) const {
  return combine([](float level, float g, float o) { return clamp_level(level * g + 255 * o); },
                 luma, gain, offset);
}

// The photo's broad tones are its guided filter (He, Sun and Tang, "Guided Image Filtering", 2010),
// which is locally linear in the luma. They get the curve, and the rest gets the clarity.
ToneMap map_tones(const FloatPlane& luma, Exposure exposure, float clarity) {
  constexpr float kEdgeVariance = 36 * 36;
  const int radius = std::clamp(static_cast<int>(std::sqrt(luma.size().area()) / 36), 2, 40);
  const Size window{radius, radius};
  FloatPlane rest = box_mean(luma, window);
  FloatPlane kept = box_mean(combine([](float level) { return level * level / 64; }, luma), window);
  assign(
      kept,
      [](float squares, float mean) {
        const float variance = std::max(64 * squares - mean * mean, 0.0F);
        return 255 * variance / (variance + kEdgeVariance);
      },
      kept, rest);
  assign(
      rest, [](float mean, float share) { return mean * (1 - share / 255); }, rest, kept);
  ToneMap map{box_mean(kept, window), box_mean(rest, window)};
  parallel_rows(luma.height(), [&](int y) {
    const float* levels = luma[y];
    float* gain = map.gain[y];
    float* offset = map.offset[y];
    for (int x = 0, width = luma.width(); x < width; ++x) {
      const float share = gain[x] / 255;
      const float broad = share * levels[x] + offset[x];
      const float slope = exposure.slope(broad);
      const float fine_slope = (0.5F + 0.5F * slope) * (1 + clarity);
      const float tone = exposure.tone(broad) + fine_slope * (levels[x] - broad) / 255;
      gain[x] = slope * share + fine_slope * (1 - share);
      offset[x] = tone - gain[x] * levels[x] / 255;
    }
  });
  return map;
}

FloatPlane detail_of(const FloatPlane& levels, int radius) {
  FloatPlane detail = box_mean(levels, {1, 1});
  assign(
      detail, [](float fine, float broad) { return std::abs(fine - broad); }, detail,
      blur(detail, radius));
  detail = blur(detail, radius);
  assign(
      detail, [](float swing) { return smoothstep(1.5F, 12, swing); }, detail);
  return detail;
}

FloatPlane faces_of(const Image& photo, const FloatPlane& detail) {
  const auto likeness = [](float r, float g, float b) {
    const float warmth = (r - g) / (r + 20);
    return 255 * smoothstep(0.035F, 0.08F, warmth) * smoothstep(0.5F, 0.38F, warmth) *
           smoothstep(20, 45, r) * smoothstep(0.16F, 0.06F, (b - g) / (r + 20));
  };
  const FloatPlane skin = blur(
      combine(likeness, rgb_channel(photo, 0), rgb_channel(photo, 1), rgb_channel(photo, 2)), 4);
  // Growing it and shrinking it again takes in eyes, teeth and highlights.
  constexpr int kWidestHole = 20;
  const FloatPlane grown =
      combine([](float share) { return 255 * smoothstep(12, 45, share); }, blur(skin, kWidestHole));
  return combine(
      [](float own, float closed, float features) {
        return std::max(smoothstep(40, 220, own), smoothstep(200, 252, closed)) *
               (0.3F + 0.7F * smoothstep(0.02F, 0.18F, features));
      },
      skin, blur(grown, kWidestHole), blur(detail, 36));
}

}  // namespace veneer
