#include "effects/stone/carving.h"

#include "effects/stone/arguments.h"
#include "effects/stone/method.h"
#include "kernels/blur.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"

namespace veneer::stone {

FloatPlane wander_of(Size size, const Job& job) {
  Image rock;
  // In pale rock the method gives a negative, which match-colors turns round.
  rock.push_back(
      combine([](float level) { return 110 + 0.55F * level; }, mottled(half_of(half_of(size)))));
  grow_bands(rock, job);
  const FloatPlane bands =
      combine([](float level) { return (level - 127.5F) / 24; }, blur(relief(rock), 2));
  return doubled(doubled(bands, half_of(size)), size);
}

FloatPlane ground_depth(const Sitter& sitter, const FloatPlane& wander) {
  static constexpr float kFurthest = 900;
  const float unit = sitter.unit();
  const FloatPlane away =
      combine([](float own) { return std::min(std::max(own, 0.0F), kFurthest); }, sitter.away);
  return combine(
      [unit](float near, float smooth, float band, float bump, float swell) {
        const float free = smoothstep(0, 90 * unit, smooth);
        return near +
               free * (smooth - near + unit * (2.2F * band + 20 * std::abs(bump) + 55 * swell));
      },
      gaussian(away, 5 * unit), gaussian(away, 24 * unit), wander,
      hills(away.size(), 85 * unit, 41), hills(away.size(), 230 * unit, 42));
}

namespace {

Pattern carve(const Sitter& sitter, const Job& job) {
  const float unit = sitter.unit();
  const FloatPlane wander = wander_of(sitter.size(), job);
  // Where the photo has a fine texture, as hair has, the carver cuts locks.
  const FloatPlane hairy = combine(
      [](float texture, float skin) { return smoothstep(0.012F, 0.04F, texture) * (1 - skin); },
      gaussian(combine([](float own, float near) { return std::abs(own - near); }, sitter.tones,
                       gaussian(sitter.tones, 2.5F * unit)),
               10 * unit),
      sitter.skin);
  FloatPlane height = low_relief(sitter, 1.25F);
  assign(
      height,
      [unit](float own, float lock, float hair, float eye, float lip) {
        return own + unit * (1.9F * hair * lock - 1.2F * eye + 0.8F * lip);
      },
      height, locks_of(sitter, 5 * unit), hairy, sitter.maps.eyes, sitter.maps.lips);
  height = softened(height);
  Slopes slopes = slopes_of(height);
  Pattern pattern = with_planes(kCarvingPlanes);
  keep_relief(std::move(height), sitter, kCarvedHeight, pattern);
  pattern[kCarvedX] = smooth(std::move(slopes.x), Carry::kSettle);
  pattern[kCarvedY] = smooth(std::move(slopes.y), Carry::kSettle);
  FloatPlane tones = combine(
      [](float near, float wider, float features) { return wider + features * (near - wider); },
      gaussian(sitter.tones, 1.5F * unit),
      gaussian(sitter.tones, std::max(sitter.head / 70, 2.5F * unit)), sitter.maps.features);
  // The layers run aslant and wander with the method's bands, so that a plain shirt has them too.
  FloatPlane depth =
      combine([](float tone, float band, float skin,
                 float swell) { return tone + (0.012F - 0.009F * skin) * band + 0.09F * swell; },
              tones, wander, sitter.skin, hills(sitter.size(), 170 * unit, 40));
  parallel_rows(depth.height(), [&](int y) {
    for (int x = 0; x < depth.width(); ++x)
      depth[y][x] -= (0.0012F * static_cast<float>(x) + 0.002F * static_cast<float>(y)) / unit;
  });
  pattern[kLayerTone] = smooth(std::move(tones));
  const Slopes steps = slopes_of(depth);
  pattern[kSteepness] =
      smooth(combine([](float x, float y) { return std::sqrt(x * x + y * y); }, steps.x, steps.y));
  pattern[kLayerDepth] = smooth(std::move(depth), Carry::kSettle);
  pattern[kGroundDepth] = smooth(ground_depth(sitter, wander), Carry::kSettle);
  return pattern;
}

}  // namespace

Finish on_carving(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = as_portrait(material(choice, std::move(controls), draw));
  finish.grow = [](Layer layer, const Job& job) {
    return grow_portrait(std::move(layer), 0.6F, carve, job);
  };
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shows_ground(drawing), {&kLayers, &kStoneColor});
    findings.idle.push_back(&kMatchColors);
  });
  return finish;
}

}  // namespace veneer::stone
