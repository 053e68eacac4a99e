// A sand painting in low sunlight: loose grains of several minerals, heaped along the shapes and
// rippled by the wind in between.
#include "effects/sand/arguments.h"
#include "effects/sand/bed.h"
#include "effects/sand/finishes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/grains.cpp"
#include <hwy/foreach_target.h>

#include "effects/sand/bed-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Grains {
  HWY_INLINE explicit Grains(const Settings& settings)
      : sand(rgb(settings[kSandColor])),
        light(heading(settings[kLightAngle] / 360)),
        heaps(settings[kHeaps]),
        ripples(settings[kRipples]),
        dye(settings[kColor] ? 1 : 0),
        fill(settings[kFill]) {}

  // Dunes with sharp crests, and across them ripples: long on the windward side, short and steep on
  // the other.
  HWY_INLINE Point windblown_slope(const Spot& spot) const {
    constexpr double kPeriod = 17;
    const Point wind{0.42, 0.91};
    const Point drift = two_noises(spot.at * (1.0 / 100), 2);
    const Real phase = dot(spot.at, wind) * (1 / kPeriod) + 1.2 * drift.x + 0.05 * spot[kSwept];
    const Point wave = turned_to(spot.point(kRippleCosine), heading(phase));
    const Real size = dot(wave, wave) + 0.008;
    const Real lee = smoothstep(-0.45, 1.0, wave.x / root(size) + 0.45 * wave.x * wave.y / size);
    const Real ripple =
        (0.36 - lee + 0.35 * smoothstep(0, 1, wave.y / root(size)) * (1 - lee) - 0.08) *
        smoothstep(-1, 0.3, drift.y) * resolved(spot.pixel * (1.5 / kPeriod));
    return wind * (ripple * 1.9) -
           folds(spot.at + drift * 20, {0.95, 0.3}, 330, 0.01, spot.pixel, 3).slope * 0.26;
  }

  // Sands of several shades are mixed to make a tone, and the method says which grain is which.
  HWY_INLINE Rgb mineral(const Spot& spot, const Grain& grain, Real tone, Real scatter) const {
    const Real luck = grain.dice.first();
    const Real stray =
        0.6 * smoothstep(0.96, 1, luck) * (1 - tone) - 0.7 * smoothstep(0.04, 0, luck) * tone;
    const Real apart =
        0.2 * scatter + (stray * fill + 0.26 * (grain.dice.third() - 0.5)) * grain.inside;
    const Real shade =
        saturate(mix(0.04, 0.98, mix(tone, eased(tone), 0.6)) + apart * mix(0.65, 1, grain.shaped));
    const Rgb natural =
        ramp(sand * sand * 0.16 + 0.05, sand, mix(sand, {1, 0.99, 0.94}, 0.72), shade);
    const Rgb hue = chroma(spot.photo) * (1.3 * (shade + 0.2) / (luma(spot.photo) + 0.2));
    // Undyed sand comes in reds and grays, but not in green.
    const Rgb earthy = natural + Rgb{max(hue.r, 0), 0.3 * min(hue.g, 0), 0.5 * hue.b} * 0.2;
    const Real rust = (grain.dice.second() - 0.5) * grain.inside * (shade + 0.2);
    return mix(earthy, saturate(hue + shade), dye * 0.85) + Rgb{0.08, 0, -0.08} * rust;
  }

  // Each grain is a lit ball of its own size, with a shadow beside it and dust between.
  HWY_INLINE Real grain_light(const Spot& spot, const Grain& grain) const {
    const Real radius = fused(grain.dice.fourth(), 0.5, 0.24);
    const Real on_ball = coverage(radius - length(grain.offset), grain.pixel);
    const Real towards = dot(grain.offset, light) / radius;
    const Real ball = 0.1 + 0.26 * towards - 0.2 * dot(grain.offset, grain.offset) / square(radius);
    const Real dust =
        0.22 * noise(turned_to(spot.at, {0.8, 0.6}) * 3.4, 5) * resolved(1.2 * spot.pixel);
    const Real cast = 0.2 * saturate(-towards) * smoothstep(0.35, 0, length(grain.offset) - radius);
    return mix(dust - 0.05, mix(dust - cast, ball, on_ball), grain.inside) * grain.shaped;
  }

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Grain grain = grain_at(spot);
    const Real open = spot[kOpen];
    const Real tone = saturate(poured_tone(spot, grain) + 0.05 * spot[kSwept] * open);
    const Real mixed = mix(4 * tone * (1 - tone), 1, 0.5 * fill);
    const Real scatter = spot.in_cell(kScatter, grain.cell) * grain.inside * mixed;

    // The dark sand was poured last, and the wind has had less time with it.
    const Real blown = ripples * open * open * mix(0.55, 1, smoothstep(0.15, 0.5, tone));
    const Point slope =
        spot.point(kHeapX) * (heaps * mix(0.55, 1.75, open)) + windblown_slope(spot) * blown;
    const Real facing = soft_limit(0.25 * heaps * spot[kSwept] * open - dot(slope, light) +
                                   0.3 * scatter * length(slope));
    // Light that reaches a shadow has bounced off sand, and has its colour.
    const Real lit = 0.5 * min(facing, 0) + grain_light(spot, grain);
    const Rgb color =
        mineral(spot, grain, tone, scatter) * (gray(1) + (gray(1.45) - sand * 0.75) * lit);
    return screen(color, mix(sand, gray(1), 0.5) * (max(facing, 0) * mix(0.22, 0.7, tone)));
  }

  Rgb sand;
  Point light;
  Real heaps;
  Real ripples;
  Real dye;
  Real fill;
};

void draw_grains(const OverlayRow& row, const Settings& settings) { shade(row, Grains(settings)); }

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::sand {

HWY_EXPORT(draw_grains);

const Finish& grains() {
  static const Finish declaration =
      on_bed({"grains", N_("Sand painting")}, {&kSandColor, &kLightAngle, &kHeaps, &kRipples},
             [](const OverlayRow& row, const Settings& settings) {
               HWY_DYNAMIC_DISPATCH(draw_grains)(row, settings);
             });
  return declaration;
}

}  // namespace veneer::sand
#endif
