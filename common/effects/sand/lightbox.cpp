// Sand on lit glass, as in a sand animation: the thicker it lies, the less light comes through, and
// the redder that is.
#include "effects/sand/arguments.h"
#include "effects/sand/bed.h"
#include "effects/sand/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/lightbox.cpp"
#include <hwy/foreach_target.h>

#include "effects/sand/bed-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Lightbox {
  HWY_INLINE explicit Lightbox(const Settings& settings)
      : lamp(rgb(settings[kLampColor])),
        strokes(settings[kStrokes]),
        heaps(settings[kHeaps]),
        dye(settings[kColor] ? 1 : 0),
        fill(settings[kFill]) {}

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Grain grain = grain_at(spot);
    const Real open = spot[kOpen];
    const Real tone = poured_tone(spot, grain);
    // A finger clears a furrow and leaves the sand in ridges beside it.
    const Real mark = spot[kSwept];
    const Real furrow =
        smoothstep(0.3, 0.55, mark) - 0.9 * smoothstep(0.3, 0, abs(mark - 0.2)) + 0.3 * mark;
    const Real banks = soft_limit(length(spot.point(kHeapX)));
    // Sand that is thrown falls in clouds.
    const Real clouds = 0.1 * spot[kRippleCosine] +
                        0.05 * noise(turned_to(spot.at, {0.8, 0.6}) * 0.2, 3) +
                        0.05 * noise(spot.at * 0.45, 4) * resolved(0.25 * spot.pixel);
    const Real clear =
        saturate(mix(0.14, 0.92, mix(tone, eased(tone), 0.5)) +
                 (0.34 * strokes * furrow * mix(0.8, 1, tone) + clouds) * mix(0.2, 1, open) -
                 0.3 * heaps * banks * (1.1 - tone));

    const Real scatter = spot.in_cell(kScatter, grain.cell) * grain.inside;
    const Real lying = saturate(clear + 0.2 * scatter * (1 - square(clear)));
    // Where the glass is nearly bare, single grains lie on it.
    const Real size =
        fused(square(grain.dice.second()), 0.4, 0.18) * (1 + 0.4 * noise(spot.at * 3.1, 5));
    const Real lone = pick(grain.dice.first() < fused(fill, 0.05, 2 * (1 - clear)), 1, 0) *
                      mix(0.28, coverage(size - length(grain.offset), grain.pixel), grain.shaped) *
                      grain.inside;
    const Real gaps =
        mix(0.22, smoothstep(0.15, 0.6, dot(grain.offset, grain.offset)), grain.shaped);
    const Real through = saturate(lying * (1.08 - fused(grain.dice.third(), 0.4, 0.2) * lone) +
                                  0.3 * gaps * (1.05 - lying) * (lying + 0.2));

    const Rgb amber{through * (1.7 - 0.7 * through), through * (0.72 + 0.28 * through),
                    square(through) * (0.5 + 0.5 * through)};
    // The lamp is under the middle of the glass.
    const Point off_centre = spot.from_centre();
    const Real fall_off = saturate(1.7 * dot(off_centre, off_centre));
    const Rgb glow =
        mix(mix(lamp, gray(1), 0.7 * square(square(through))), lamp * lamp * 0.88, fall_off);
    return (amber * 0.97 + 0.03) * glow + chroma(spot.photo) * (dye * (through + 0.3));
  }

  Rgb lamp;
  Real strokes;
  Real heaps;
  Real dye;
  Real fill;
};

void draw_lightbox(const OverlayRow& row, const Settings& settings) {
  shade(row, Lightbox(settings));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::sand {

HWY_EXPORT(draw_lightbox);

const Finish& lightbox() {
  static const Finish declaration =
      on_bed({"lightbox", N_("Sand on a lightbox")}, {&kLampColor, &kStrokes, &kHeaps},
             [](const OverlayRow& row, const Settings& settings) {
               HWY_DYNAMIC_DISPATCH(draw_lightbox)(row, settings);
             });
  return declaration;
}

}  // namespace veneer::sand
#endif
