// A tapestry: plump stitches of twisted yarn, each of one colour, that arch over the crossing
// threads and dive between them.
#include "effects/lines/arguments.h"
#include "effects/lines/finishes.h"
#include "effects/lines/loom.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/lines/cloth.cpp"
#include <hwy/foreach_target.h>

#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::lines::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// A place on a stitch, in thread widths.
struct Stitch {
  Point cell;
  Truth is_weft;
  // From its middle: along it, and across.
  Point offset;
  Real half_length;
  // Along the whole thread, and that thread's number.
  Point on_thread;
};

HWY_INLINE Stitch stitch_at(const Spot& spot, Point at) {
  const Point cell = floor(at);
  const Real code = spot.in_cell(kStitch, cell) * (1.0 / kLongestStitch);
  const Truth is_weft = code > kLongestStitch - 0.1;
  const Real half_length = 0.5 * (floor(code) - pick(is_weft, kLongestStitch - 1, -1));
  const Point turned = pick(is_weft, at, Point{at.y, at.x});
  const Real along = fraction(turned.x) + fraction(code) * kLongestStitch - half_length;
  return {cell,
          is_weft,
          {along, fraction(turned.y) - 0.5},
          half_length,
          {turned.x, floor(turned.y) + pick(is_weft, 0, 7919)}};
}

// Lighter or darker by a share. Light that has bounced between fibres is deeper in colour.
HWY_INLINE Rgb shadowed(Rgb yarn, Real lit) {
  return yarn * (gray(1) + (Rgb{1.35, 1.42, 1.52} - yarn * 0.75) * lit);
}

// Short, curled fibres that have worked loose: pieces of the level lines of a noise.
HWY_INLINE Real stray_hairs(const Spot& spot) {
  constexpr double kRate = 0.45;
  constexpr double kWidth = 0.035;
  const Swell curl = swell(spot.at * kRate, 6);
  const Real away = abs(curl.height) / (length(curl.slope) * kRate + 0.01);
  const Real spread = spot.pixel + kWidth;
  return saturate(1 - away / spread) * (2 * kWidth / spread) *
         smoothstep(0, 0.5, noise(spot.at * 0.9, 7));
}

// The yarn's surface at a place on a stitch.
struct Surface {
  // From 0 in the gaps to about 1 on top.
  Real height;
  // How much lighter or darker than its colour the yarn is there.
  Real lit;
  Real fibres;
};

// The yarn is two plies twisted together: a rope of slanting lobes, made of slanting fibres.
HWY_INLINE Surface surface_of(const Stitch& stitch, Real pixel, Real handspun, Real sheen) {
  const Real along = stitch.on_thread.x;
  const Real thread = stitch.on_thread.y;
  const Real across = stitch.offset.y;
  const Real end = stitch.offset.x / stitch.half_length;
  const Real slub = noise(along * 0.21 + thread * 17.3, 3) * handspun;
  const Real turns = along * 0.8 + across * 1.25 + thread * 0.37 + 0.4 * slub;
  const Real twisted = resolved(pixel * 1.5) * (1 - 0.7 * sheen);
  const Real lobe = mix(0.67, 1 - square(fused(fraction(turns), 2, -1)), twisted);
  const Point fibre{(across + along * 0.36) * 15, along * 2.2 + thread * 3.1};
  const Real fibres =
      noise(fibre, 4) * resolved(pixel * 5) + 0.7 * noise(fibre * 0.4, 5) * resolved(pixel * 2.2);
  const Real half_width = 0.5 + 0.1 * lobe + 0.11 * slub + 0.07 * handspun * fibres;
  const Real bulge = root(1 - square(across / (half_width * (1 - 0.35 * square(square(end))))));
  const Real height = bulge * mix(0.3, 1, root(1 - square(end))) * mix(0.7, 1.05, lobe);
  const Real facing = 0.98 - 0.3 * across - 0.08 * end + fibres * mix(0.1, 0.36, handspun);
  return {height, height * facing - 0.68 + 0.08 * slub, fibres};
}

struct Cloth {
  HWY_INLINE explicit Cloth(const Settings& settings)
      : natural(rgb(settings[kYarnColor])),
        dye(settings[kDye]),
        handspun(settings[kHandspun]),
        sheen(settings[kSheen]) {}

  // No yarn is quite black or white, and what is not dyed is a shade of its own colour.
  HWY_INLINE Rgb as_yarn(Rgb color, Real dyed) const {
    const Rgb wool = saturate(color) * Rgb{0.91, 0.895, 0.85} + Rgb{0.1, 0.095, 0.11};
    return mix(ramp(natural * 0.2, natural, mix(natural, gray(1), 0.85), luma(wool)), wool, dyed);
  }

  HWY_INLINE Rgb operator()(const Spot& spot) const {
    const Point sway = two_noises(spot.at * 0.31, 1) * 0.36 + two_noises(spot.at * 0.045, 2) * 0.5;
    const Stitch stitch = stitch_at(spot, spot.at + sway * handspun);
    const Surface surface = surface_of(stitch, spot.pixel, handspun, sheen);
    // 1 where a thread is only three pixels wide, and must give way to the picture.
    const Real cramped = smoothstep(0.08, 0.33, 1 / spot.row.scale);

    const Real tone = spot.tone(kToneGain);
    const Rgb photo =
        chroma(spot.photo) * (1.25 * (tone + 0.24) / (luma(spot.photo) + 0.24)) + tone;
    const Real detail = spot[kDetail];
    const Rgb both = as_yarn(mix(spot.color(kYarnRed), photo, detail * mix(0.6, 1, cramped)), dye);
    const Rgb stitched{spot.in_cell(kYarnRed, stitch.cell), spot.in_cell(kYarnGreen, stitch.cell),
                       spot.in_cell(kYarnBlue, stitch.cell)};
    // The warp loses its dye first, which brings out the twill.
    const Real apart = pick(stitch.is_weft, 1, -1) * (1 - dye);
    const Rgb own = mix(stitched, photo, square(detail) * mix(0.6, 0.95, cramped)) + 0.07 * apart;
    const Rgb yarn = shadowed(as_yarn(own, dye + 0.7 * dye * apart), surface.lit);
    const Real gleam =
        square(square(surface.height)) * (1 + surface.fibres) * mix(0.08, 0.6, sheen);

    const Real margin = min(0.5 - abs(stitch.offset.y), stitch.half_length - abs(stitch.offset.x));
    const Rgb woven =
        mix(shadowed(both, mix(-0.6, -0.3, cramped)), screen(yarn, (yarn + 0.3) * gleam),
            saturate(margin / (0.5 * spot.pixel + 0.03)));
    const Real shown = resolved(0.75 * spot.pixel) * (1 - (0.1 + 0.35 * detail) * cramped);
    const Rgb seen = mix(shadowed(both, -0.05), woven, shown);
    return mix(seen, screen(both, gray(0.2)), saturate(1.4 * stray_hairs(spot) * handspun));
  }

  Rgb natural;
  Real dye;
  Real handspun;
  Real sheen;
};

void draw_cloth(const OverlayRow& row, const Settings& settings) { shade(row, Cloth(settings)); }

}  // namespace veneer::lines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::lines {

HWY_EXPORT(draw_cloth);

const Finish& cloth() {
  static const Finish declaration =
      on_loom({"cloth", N_("Woven cloth")}, {&kYarnColor, &kDye, &kHandspun, &kSheen},
              [](const OverlayRow& row, const Settings& settings) {
                HWY_DYNAMIC_DISPATCH(draw_cloth)(row, settings);
              });
  return declaration;
}

}  // namespace veneer::lines
#endif
