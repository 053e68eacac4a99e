#include "effects/sand/beach.h"

#include "effects/sand/arguments.h"
#include "effects/sand/finishes.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"
#include "planes/relief.h"

namespace veneer::sand {
namespace {

// A fingertip rounds every corner and wavers. What is thinner than it keeps its path, since that
// is told by how it stands out from its surroundings.
FloatPlane path_of(const FloatPlane& coverage, const FloatPlane& crumbs, float finger) {
  return combine(
      [](float soft, float wide, float waver, float crumb) {
        const float own = soft * (1 + 0.2F * waver + 0.17F * crumb);
        return std::max(smoothstep(0.42F, 0.62F, own),
                        smoothstep(0.72F, 0.95F, own / (wide + 0.12F)));
      },
      gaussian(coverage, 0.36F * finger), gaussian(coverage, 0.7F * finger),
      hills(coverage.size(), 1.1F * finger + 2, 55), crumbs);
}

// The sand that leaves the furrow lies beside it, in lumps and crumbs. Small letters among large
// ones are scratched in with a twig.
void dig(const Shape& shape, const Job& job, Pattern& pattern) {
  const Size size = shape.depth.size();
  const float finger = finger_for(shape.usual_gauge);
  const FloatPlane& coverage = shape.figure.coverage;
  const FloatPlane scratched = combine(
      [finger](float covered, float gauge) {
        return gauge < std::max(0.45F * finger, 2.5F) ? covered : 0;
      },
      coverage, shape.gauge);
  const FloatPlane crumbs = combine(
      [](float coarse, float fine) { return std::abs(coarse) + 0.5F * std::abs(fine) - 0.5F; },
      hills(size, 0.36F * finger + 1.5F, 52), hills(size, 0.15F * finger + 1.2F, 53));
  const FloatPlane path = path_of(combine(std::minus<>(), coverage, scratched), crumbs, finger);
  const FloatPlane furrow = combine(
      [finger](float round, float sharp, float scratch, float pressure) {
        return (1.35F * finger * round * (0.45F + 0.55F * sharp) + 4.5F * scratch) *
               (1 + 0.3F * pressure);
      },
      gaussian(path, 0.62F * finger), gaussian(path, 0.2F * finger), softened(softened(scratched)),
      hills(size, 2.2F * finger, 51));
  FloatPlane damp = combine(
      [](float own, float scratch) { return std::max(own * own, std::min(1.6F * scratch, 1.3F)); },
      gaussian(path, 0.12F * finger), scratched);
  FloatPlane banks = combine(
      [](float spread, float inside, float lump) {
        return spread * std::max(1 - inside, 0.0F) * std::max(1 + 0.95F * lump, 0.15F);
      },
      gaussian(furrow, 0.5F * finger + 1), gaussian(damp, 0.14F * finger + 0.4F),
      hills(size, 1.2F * finger + 2, 54));
  FloatPlane dug = combine(
      [finger](float down, float up, float crumb, float depth) {
        const float rough = 0.22F * std::sqrt(std::max(up, 0.0F) * finger) + 0.015F * down;
        // Grains that the finger has dragged leave lines along its path.
        const float dragged =
            0.012F * down * cosine_of_turns(2.6F * depth / finger + 0.15F * crumb);
        return 1.35F * up - 0.62F * down + rough * crumb + dragged;
      },
      furrow, banks, crumbs, shape.depth);
  assign(
      banks, [finger](float up) { return smoothstep(0, 0.2F * finger, up); }, banks);
  Slopes slopes = slopes_of(dug);
  pattern.relief = 1.4F * finger + 4;
  pattern[kSpillScatter] = grain_shades(job);
  pattern[kDug] = smooth(std::move(dug));
  pattern[kDugX] = smooth(std::move(slopes.x));
  pattern[kDugY] = smooth(std::move(slopes.y));
  pattern[kDamp] = smooth(std::move(damp));
  pattern[kTurned] = smooth(std::move(banks));
}

}  // namespace

Finish on_beach(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = on_shape<kBeachPlanes, dig>(choice, std::move(controls), grains(), draw);
  for (const Parameter* control : std::initializer_list<const Parameter*>{&kRelief, &kSoftEdge})
    std::erase(finish.controls, control);
  finish.needs = [](const Settings&) { return Needs{.shape = true, .clear_parts = true}; };
  finish.bytes_per_pixel += 20;
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(shape_of(drawing).photo != nullptr, {&kColor});
  });
  return finish;
}

}  // namespace veneer::sand
