// A tapestry: plump stitches of twisted yarn, each of one colour, that arch over the crossing
// threads and dive between them.
#include "effects/lines/arguments.h"
#include "effects/lines/finishes.h"
#include "effects/lines/loom.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/lines/cloth.cpp"
#include <hwy/foreach_target.h>

#include "effects/lines/yarn-inl.h"
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::lines::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// A place on a stitch, in thread widths.
struct Stitch {
  Point cell;
  Mask is_weft;
  // From its middle: along it, and across.
  Point offset;
  Real half_length;
  // Along the whole thread, and that thread's number.
  Point on_thread;
};

// From a place to its like within a seamless pattern's tile.
HWY_INLINE Point way_into_tile(const Fragment& fragment, Point at) {
  const auto way = [](Real along, int margin, int period) HWY_ATTR {
    return period > 0 ? floor((along - margin) * (1.0 / period)) * -period : 0;
  };
  const Placement& place = fragment.row.place;
  return {way(at.x, place.margin.width, place.period.width),
          way(at.y, place.margin.height, place.period.height)};
}

HWY_INLINE Stitch stitch_at(const Fragment& fragment, Point at) {
  // Less than the step between two codes.
  constexpr double kSlack = 0.1;
  // Far enough from the weft's numbers that no two threads are spun alike.
  constexpr double kFirstWarpThread = 7919;
  const Point cell = floor(at);
  const Real code = fragment.in_cell(kStitch, cell) * (1.0 / kLongestStitch);
  const Mask is_weft = code > kLongestStitch - kSlack;
  const Real half_length = 0.5 * (floor(code) - pick(is_weft, kLongestStitch - 1, -1));
  const Point turned = pick(is_weft, at, Point{at.y, at.x});
  const Real along = fraction(turned.x) + fraction(code) * kLongestStitch - half_length;
  // In a tile the threads are measured anew at the seam, but between two stitches.
  const Point middle =
      pick(is_weft, Point{at.x - along, cell.y}, Point{cell.x, at.y - along}) + Point{0.25, 0.25};
  const Point back = way_into_tile(fragment, middle);
  const Point spun = turned + pick(is_weft, back, Point{back.y, back.x});
  return {cell,
          is_weft,
          {along, fraction(turned.y) - 0.5},
          half_length,
          {spun.x, floor(spun.y) + pick(is_weft, 0, kFirstWarpThread)}};
}

// How far handspun threads stray from the grid: each by itself, and in broad waves.
HWY_INLINE Point sway(const Position& at) {
  constexpr double kFineRate = 0.31;
  constexpr double kFineSway = 0.36;
  constexpr uint32_t kFineSalt = 1;
  constexpr double kBroadRate = 0.045;
  constexpr double kBroadSway = 0.5;
  constexpr uint32_t kBroadSalt = 2;
  return two_noises(at * kFineRate, kFineSalt) * kFineSway +
         two_noises(at * kBroadRate, kBroadSalt) * kBroadSway;
}

// Thick and thin stretches along a thread, from -1 to 1.
HWY_INLINE Real slub_of(const Stitch& stitch) {
  constexpr double kRate = 0.21;
  constexpr double kShiftByThread = 17.3;
  constexpr uint32_t kSalt = 3;
  return noise(stitch.on_thread.x * kRate + stitch.on_thread.y * kShiftByThread, kSalt);
}

// The yarn is two plies twisted together, a rope of slanting lobes: 1 on top of one, 0 between two.
HWY_INLINE Real lobe_of(const Stitch& stitch, Real slub, Real pixel, Real sheen) {
  constexpr double kTurnsAlong = 0.8;
  constexpr double kTurnsAcross = 1.25;
  constexpr double kShiftByThread = 0.37;
  constexpr double kShiftBySlub = 0.4;
  const Real turns = stitch.on_thread.x * kTurnsAlong + stitch.offset.y * kTurnsAcross +
                     stitch.on_thread.y * kShiftByThread + kShiftBySlub * slub;

  // Silk is hardly twisted.
  constexpr double kFadeRate = 1.5;
  constexpr double kSheenSmooths = 0.7;
  constexpr double kMeanLobe = 0.67;
  const Real twisted = resolved(pixel * kFadeRate) * (1 - kSheenSmooths * sheen);
  return mix(kMeanLobe, 1 - square(fused(fraction(turns), 2, -1)), twisted);
}

// Slanting fibres, and bundles of them, around 0.
HWY_INLINE Real fibres_of(const Stitch& stitch, Real pixel) {
  constexpr double kFibreSlant = 0.36;
  constexpr double kRateAcross = 15;
  constexpr double kRateAlong = 2.2;
  constexpr double kShiftByThread = 3.1;
  const Real along = stitch.on_thread.x;
  const Point at{(stitch.offset.y + along * kFibreSlant) * kRateAcross,
                 along * kRateAlong + stitch.on_thread.y * kShiftByThread};

  constexpr double kFibreFadeRate = 5;
  constexpr uint32_t kFibreSalt = 4;
  const Real single = noise(at, kFibreSalt) * resolved(pixel * kFibreFadeRate);

  constexpr double kBundleStrength = 0.7;
  constexpr double kBundleRate = 0.4;
  constexpr double kBundleFadeRate = 2.2;
  constexpr uint32_t kBundleSalt = 5;
  return single +
         kBundleStrength * noise(at * kBundleRate, kBundleSalt) * resolved(pixel * kBundleFadeRate);
}

// The yarn's surface at a place on a stitch.
struct Relief {
  // From 0 in the gaps to about 1 on top.
  Real height;
  // How much lighter or darker than its colour the yarn is there.
  Real lit;
  Real fibres;
};

HWY_INLINE Relief relief_of(const Stitch& stitch, Real pixel, Real handspun, Real sheen) {
  const Real across = stitch.offset.y;
  const Real end = stitch.offset.x / stitch.half_length;
  const Real slub = slub_of(stitch) * handspun;
  const Real lobe = lobe_of(stitch, slub, pixel, sheen);
  const Real fibres = fibres_of(stitch, pixel);

  // A stitch is round across, and pinched at its ends, where it dives.
  constexpr double kWidthByLobe = 0.1;
  constexpr double kWidthBySlub = 0.11;
  constexpr double kWidthByFibres = 0.07;
  constexpr double kPinch = 0.35;
  const Real half_width =
      0.5 + kWidthByLobe * lobe + kWidthBySlub * slub + kWidthByFibres * handspun * fibres;
  const Real bulge = root(1 - square(across / (half_width * (1 - kPinch * square(square(end))))));

  constexpr Span kHeightByArch{0.3, 1};
  constexpr Span kHeightByLobe{0.7, 1.05};
  const Real height = bulge * mix(kHeightByArch, root(1 - square(end))) * mix(kHeightByLobe, lobe);

  constexpr double kTopLight = 0.98;
  constexpr double kSideLight = 0.3;
  constexpr double kEndLight = 0.08;
  constexpr Span kFibresByHandspun{0.1, 0.36};
  const Real facing =
      kTopLight - kSideLight * across - kEndLight * end + fibres * mix(kFibresByHandspun, handspun);

  constexpr double kMeanLight = 0.68;
  constexpr double kSlubLight = 0.08;
  return {height, height * facing - kMeanLight + kSlubLight * slub, fibres};
}

// The picture as the cloth shows it.
struct Motif {
  Rgb photo;
  Real detail;
  // 1 where a thread is only three pixels wide, and must give way to the picture.
  Real cramped;
};

HWY_INLINE Motif motif_at(const Fragment& fragment) {
  constexpr double kRichness = 1.25;
  constexpr double kToe = 0.24;
  constexpr Span kCrampedThreadsPerPixel{0.08, 0.33};
  const Real tone = fragment.tone(kToneGain);
  return {chroma(fragment.photo) * chroma_gain(kRichness, luma(fragment.photo), tone, kToe) + tone,
          fragment[kDetail], smoothstep(kCrampedThreadsPerPixel, 1 / fragment.row.scale)};
}

struct Cloth {
  // In thread widths.
  static constexpr double kThickness = 0.45;
  static constexpr double kUsualHeight = 0.3;

  HWY_INLINE explicit Cloth(const Settings& settings)
      : natural(rgb(settings[kYarnColor])),
        dye(settings[kDye]),
        handspun(settings[kHandspun]),
        sheen(settings[kSheen]),
        tilt(settings.tilt()) {}

  // No yarn is quite black or white, and what is not dyed is a shade of its own colour.
  HWY_INLINE Rgb as_yarn(Rgb color, Real dyed) const {
    constexpr Tint kBlackWool{0.1, 0.095, 0.11};
    constexpr Tint kWoolRange{0.91, 0.895, 0.85};
    const Rgb wool = saturate(color) * kWoolRange + kBlackWool;

    constexpr double kDarkest = 0.2;
    constexpr double kBleached = 0.85;
    const Rgb undyed =
        ramp(natural * kDarkest, natural, mix(natural, gray(1), kBleached), luma(wool));
    return mix(undyed, wool, dyed);
  }

  // The colour of the stitches around, as they blend from afar.
  HWY_INLINE Rgb blended_yarn(const Fragment& fragment, const Motif& motif) const {
    constexpr Span kPhotoByCramped{0.6, 1};
    const Real exact = motif.detail * mix(kPhotoByCramped, motif.cramped);
    const Rgb color = mix(fragment.color(kYarnRed), motif.photo, exact);
    return fragment.has_palette() ? fragment.dyes_for(color).blended() : as_yarn(color, dye);
  }

  // The colour of this stitch alone.
  HWY_INLINE Rgb own_yarn(const Fragment& fragment, const Motif& motif,
                          const Stitch& stitch) const {
    constexpr Span kPhotoByCramped{0.6, 0.95};
    const Rgb stitched{fragment.in_cell(kYarnRed, stitch.cell),
                       fragment.in_cell(kYarnGreen, stitch.cell),
                       fragment.in_cell(kYarnBlue, stitch.cell)};
    if (fragment.has_palette()) {
      // A weaver goes from one yarn to the next by hatching them, thread by thread.

      return fragment.dyes_for(stitched).picked(spread_evenly(stitch.on_thread.y));
    }
    const Real exact = square(motif.detail) * mix(kPhotoByCramped, motif.cramped);

    // The warp loses its dye first, which brings out the twill.
    constexpr double kTwillInTone = 0.07;
    constexpr double kTwillInDye = 0.7;
    const Real twill = pick(stitch.is_weft, 1, -1) * (1 - dye);
    return as_yarn(mix(stitched, motif.photo, exact) + kTwillInTone * twill,
                   dye + kTwillInDye * dye * twill);
  }

  // The top of a stitch shines, mostly in its own colour.
  HWY_INLINE Rgb gleam(const Fragment& fragment, Rgb yarn, const Relief& relief) const {
    constexpr Span kGleamBySheen{0.08, 0.6};
    constexpr double kWhite = 0.3;
    return (yarn + kWhite * whiteness(fragment, yarn)) *
           (square(square(relief.height)) * (1 + relief.fibres) * mix(kGleamBySheen, sheen));
  }

  // Tilted cloth shows more of its weft's lustre on one side and of its warp's on the other.
  HWY_INLINE Real glance(const Fragment& fragment, const Stitch& stitch,
                         const Relief& relief) const {
    constexpr Span kStrengthBySheen{0.16, 0.34};
    constexpr double kSideLight = 0.7;
    constexpr double kDrapeRate = 0.012;
    constexpr uint32_t kSalt = 9;
    if (HWY_LIKELY(tilt == 0)) return 0;
    const Real drape = noise(fragment.position() * kDrapeRate, kSalt);
    return tilt * relief.height *
           (mix(kStrengthBySheen, sheen) * (pick(stitch.is_weft, 0.6, -0.6) + drape) +
            kSideLight * stitch.offset.y);
  }

  // The lit stitch, and the dark gap around it.
  HWY_INLINE Rgb woven(const Fragment& fragment, const Motif& motif, Rgb blended) const {
    // A tile's edge runs along the top of a thread, where it shows least.
    constexpr double kToTop = 0.5;
    const Real shift = fragment.position().repeats ? kToTop : 0;
    const Point at = fragment.at + sway(fragment.position()) * handspun + Point{shift, shift};
    if (fragment.thins()) fragment.give(Channel::kKept, frayed(fragment, at, fragment.pixel));
    const Stitch stitch = stitch_at(fragment, at);
    const Relief relief = relief_of(stitch, fragment.pixel, handspun, sheen);
    const Rgb own = own_yarn(fragment, motif, stitch);
    const Rgb yarn = shadowed(own, relief.lit + glance(fragment, stitch, relief));

    constexpr Seam kGap{.pixels = 0.5, .least = 0.03};
    constexpr Span kGapLightByCramped{-0.6, -0.3};
    const Rgb gap = shadowed(blended, mix(kGapLightByCramped, motif.cramped));
    const Real margin = min(0.5 - abs(stitch.offset.y), stitch.half_length - abs(stitch.offset.x));
    const Real on_stitch = clear_of(kGap, margin, fragment.pixel);
    if (fragment.shows_map()) {
      constexpr double kFibreShade = 0.06;
      constexpr double kFibreHeight = 0.012;
      const Real height = relief.height * (kThickness + kFibreHeight * relief.fibres);
      return mix(fragment.mapped({blended, -kUsualHeight, 1}),
                 fragment.mapped({own * (1 + kFibreShade * relief.fibres), height - kUsualHeight,
                                  yarn_roughness(sheen)}),
                 on_stitch);
    }
    return mix(gap, screen(yarn, gleam(fragment, yarn, relief)), on_stitch);
  }

  // How much of the weave shows.
  static HWY_INLINE Real weave_shown(const Fragment& fragment, const Motif& motif) {
    constexpr double kFadeRate = 0.75;
    constexpr double kGivesWay = 0.1;
    constexpr double kGivesWayToDetail = 0.35;
    return resolved(kFadeRate * fragment.pixel) *
           (1 - (kGivesWay + kGivesWayToDetail * motif.detail) * motif.cramped);
  }

  HWY_INLINE Rgb operator()(const Fragment& fragment) const {
    const Motif motif = motif_at(fragment);
    const Rgb blended = blended_yarn(fragment, motif);

    constexpr double kLightFromAfar = -0.05;
    const Rgb from_afar = fragment.shows_map()
                              ? fragment.mapped({blended, 0, yarn_roughness(sheen)})
                              : shadowed(blended, kLightFromAfar);
    const Rgb cloth = mix(from_afar, woven(fragment, motif, blended), weave_shown(fragment, motif));
    if (is_data(fragment.row.showing.map)) return cloth;

    constexpr double kHairStrength = 1.4;
    constexpr double kHairLight = 0.2;
    const Real hairs =
        saturate(kHairStrength * stray_hairs(fragment.position(), fragment.pixel) * handspun);
    return mix(cloth, screen(blended, gray(kHairLight * whiteness(fragment, blended))), hairs);
  }

  Rgb natural;
  Real dye;
  Real handspun;
  Real sheen;
  float tilt;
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
