#include "effects/sand/beach.h"

#include "effects/sand/arguments.h"
#include "effects/sand/finishes.h"
#include "planes/gaussian.h"
#include "planes/relief.h"

namespace veneer::sand {
namespace {

// The sand that leaves the furrow lies beside it, in lumps and crumbs.
void dig(const Shape& shape, const Job& job, Pattern& pattern) {
  const Size size = shape.depth.size();
  const float finger = finger_for(shape.usual_gauge);
  const FloatPlane furrow = gaussian(
      combine(
          [finger](float squared, float covered, float pressure) {
            const float own = std::max(squared, 0.0F);
            return (0.85F * finger * std::sqrt(own / (own + 0.6F * finger * finger)) +
                    2 * covered) *
                   (1 + 0.22F * pressure);
          },
          shape.cushion.squared_height, shape.figure.coverage, hills(size, 2.2F * finger, 51)),
      0.06F * finger + 0.3F);
  const FloatPlane crumbs = combine(
      [](float coarse, float fine) { return std::abs(coarse) + 0.5F * std::abs(fine) - 0.5F; },
      hills(size, 0.3F * finger + 1.5F, 52), hills(size, 0.13F * finger + 1.2F, 53));
  FloatPlane damp = combine(
      [](float soft, float covered, float crumb) {
        return smoothstep(0.2F, 0.65F, (soft + covered) / 2 * (1 + 0.7F * crumb));
      },
      gaussian(shape.figure.coverage, 0.14F * finger), shape.figure.coverage, crumbs);
  FloatPlane banks =
      combine([](float spread, float inside,
                 float lump) { return spread * (1 - inside) * (1 + 0.5F * lump); },
              gaussian(furrow, 0.55F * finger + 1), gaussian(damp, 0.14F * finger + 0.4F),
              hills(size, 0.9F * finger + 2, 54));
  FloatPlane dug = combine(
      [finger](float down, float up, float crumb) {
        const float rough = 0.26F * std::sqrt(std::max(up, 0.0F) * finger) + 0.02F * down;
        return 1.9F * up - 0.62F * down + rough * crumb;
      },
      furrow, banks, crumbs);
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
