// Sand poured into a shape: a heap at its angle of rest in low sunlight, with loose grains at its
// foot.
#include "effects/sand/arguments.h"
#include "effects/sand/finishes.h"
#include "effects/sand/spill.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/sand/heap.cpp"
#include <hwy/foreach_target.h>

#include "effects/sand/spill-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::sand::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// A hand never pours evenly.
struct Unevenness {
  Swell lump;
  Swell clod;
};

HWY_INLINE Unevenness unevenness_at(Point at, Real gauge) {
  constexpr double kLumpsForGauge = 0.36;
  constexpr double kClodsForRootOfGauge = 0.4;
  constexpr double kLeastGauge = 3;
  constexpr uint32_t kLumpSalt = 23;
  constexpr uint32_t kClodSalt = 24;
  return {swell(at * (kLumpsForGauge / (gauge + kLeastGauge)), kLumpSalt),
          swell(at * (kClodsForRootOfGauge / root(gauge + kLeastGauge)), kClodSalt)};
}

// Where the heap runs out.
struct Foot {
  // From 0 at the outline to 1 where the sand lies deep.
  Real lying;
  Real cover;
};

struct Heap {
  HWY_INLINE explicit Heap(const Settings& settings)
      : sand(rgb(settings[kSandColor])),
        light(heading(light_turns(settings, kLightAngle))),
        heaps(settings[kHeaps]),
        loose(settings[kLoose]),
        dye(settings[kColor] ? 1 : 0) {}

  // Among other colours black becomes basalt, and white coral sand.
  HWY_INLINE Rgb sand_of(Rgb color, Real blank) const {
    constexpr Span kDyedLightness{0.16, 0.92};
    constexpr Span kUndyedLightness{0.55, 1.2};
    constexpr double kDyeStrength = 0.82;
    constexpr double kOwnColorLeft = 0.12;
    const Real level = luma(color);
    const Rgb dyed =
        chroma(color) * kDyeStrength + chroma(sand) * kOwnColorLeft + mix(kDyedLightness, level);
    return mix(saturate(mix(sand * mix(kUndyedLightness, level), dyed, dye)), sand, blank);
  }

  // Each grain has the colour of where it fell, and some have rolled from there.
  HWY_INLINE Rgb rolled_color(const Fragment& fragment, const Form& form, const Grain& grain,
                              Real density) const {
    constexpr double kRollForRootOfGauge = 1.6;
    constexpr Span kRoomToRoll{3, 14};
    constexpr uint32_t kSalt = 5;
    if (fragment.row.pattern[kSpillRed].values.width() == 0) return form.color;
    const Random fall = rehash(grain.random, kSalt);
    const Real room = smoothstep(kRoomToRoll, form.gauge * density);
    const Real roll = kRollForRootOfGauge * loose * root(form.gauge) * square(fall.first()) * room;
    const Point cell =
        floor(fragment.at - grain.offset * (1 / density) + heading(fall.second()) * roll);
    const Rgb fallen{fragment.in_cell(kSpillRed, cell), fragment.in_cell(kSpillGreen, cell),
                     fragment.in_cell(kSpillBlue, cell)};
    return mix(form.color, fallen * (1.0 / 255), room * saturate(2 * grain.inside));
  }

  // Grains thin out towards the outline, each there or not as a whole. A thin stroke has none to
  // spare.
  HWY_INLINE Foot foot_at(const Form& form, const Grain& grain, const Unevenness& uneven,
                          Real density) const {
    constexpr double kWidthForRootOfGauge = 1.9;
    constexpr Span kRoomInGrains{2, 20};
    constexpr double kLumpReach = 0.55;
    constexpr double kClodReach = 0.55;
    const Real width =
        kWidthForRootOfGauge * loose * root(form.gauge) *
        smoothstep(kRoomInGrains, form.gauge * density) *
        max(1 + kLumpReach * uneven.lump.height + kClodReach * uneven.clod.height, 0.2);
    const Real depth = form.outer_depth - dot(form.rise, grain.offset) / density;

    constexpr double kAtOutline = 0.25;
    constexpr double kLoneRadius = 0.52;
    constexpr uint32_t kSalt = 4;
    const Real lying = saturate(depth / (width + 1e-3) + kAtOutline);
    const Real share = square(lying);
    const Real ball =
        mix(1, coverage(kLoneRadius - length(grain.offset), grain.pixel), grain.shaped);
    const Real own = pick(rehash(grain.random, kSalt).first() < share, mix(ball, 1, share), 0);
    const Real cover = mix(share, own, saturate(2 * grain.inside + grain.shaped));
    const Real has_foot = saturate(width * density);
    return {mix(1, lying, has_foot), 1 - has_foot * (1 - cover)};
  }

  // The slope is the same everywhere, up to a sharp crest that winds a little.
  HWY_INLINE Point slope_at(const Form& form, const Unevenness& uneven, Real lying) const {
    constexpr double kWinding = 0.035;
    constexpr double kCrestRounding = 0.06;
    constexpr double kCreasedShare = 0.25;
    const Point downhill = form.tilt + uneven.lump.slope * kWinding;
    const Point side = downhill * ((1 - kCreasedShare) / (length(downhill) + kCrestRounding)) -
                       form.rise * kCreasedShare;

    constexpr Span kRepose{0.1, 1};
    constexpr Span kFlatAtFoot{0.45, 1};
    constexpr double kLumpSlope = 0.035;
    constexpr double kClodSlope = 0.022;
    return side * (mix(kRepose, heaps) * mix(kFlatAtFoot, lying)) - uneven.lump.slope * kLumpSlope -
           uneven.clod.slope * kClodSlope;
  }

  HWY_INLINE Real height_at(const Form& form, const Unevenness& uneven, Real lying) const {
    constexpr double kRounded = 0.3;
    constexpr double kLumpShare = 0.07;
    const Real rise = mix(max(form.depth, 0), form.height, kRounded) * mix(0.45, 1, lying);
    return 0.7 * mix(0.1, 1, heaps) * form.relief * rise * (1 + kLumpShare * uneven.lump.height);
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Form& form) const {
    const Real density = grain_density(fragment, form.gauge);
    const Grain grain = grain_at(Position(fragment.at), fragment.pixel, density);
    scatter_where_thin(fragment, grain);
    const Real scatter = scatter_of(fragment, grain, density);
    const Unevenness uneven = unevenness_at(fragment.at, form.gauge);
    const Foot foot = foot_at(form, grain, uneven, density);

    constexpr double kSunLowness = 0.84;
    constexpr double kRoughness = 0.2;
    constexpr Span kHairlineShade{-0.3, 0};
    const Real roomy = form.roomy(1 / density);
    // Two colours meet in a shallow valley.
    constexpr Span kValleyInGauges{0, 0.6};
    constexpr double kValleyFlattens = 0.5;
    const Real in_valley =
        smoothstep(kValleyInGauges, (form.outer_depth - form.depth) / form.gauge);
    const Point tilt = slope_at(form, uneven, foot.lying) *
                       (roomy * (1 - kValleyFlattens * in_valley)) * form.relief;
    const Real sun = relief_light(tilt, light, kSunLowness) + mix(kHairlineShade, roomy) +
                     kRoughness * scatter * grain.inside * length(tilt);
    const Rgb rolled = rolled_color(fragment, form, grain, density);
    const Rgb body =
        fragment.has_palette() ? sand_for(fragment, grain, rolled) : sand_of(rolled, form.blank);
    const Rgb own = mineral(body, grain, scatter);
    if (fragment.shows_map())
      return {
          fragment.mapped(sand_surface(grain, own, height_at(form, uneven, foot.lying), density)),
          foot.cover};
    const Rgb color = sunlit(fragment, own, body, grain, sun, light);

    // The heap's shadow falls between the loose grains on its lee.
    constexpr double kCastStrength = 0.8;
    constexpr double kCastAllRound = 0.25;
    constexpr Span kCastInwards{0.25, 0.9};
    constexpr double kCastDarkness = 0.15;
    const Real cast = kCastStrength * heaps * saturate(kCastAllRound + dot(form.rise, light)) *
                      smoothstep(kCastInwards, foot.lying) * (1 - foot.cover) * max(form.relief, 0);
    return {mix(color, body * body * kCastDarkness, cast / (foot.cover + cast + 1e-6)),
            foot.cover + cast};
  }

  Rgb sand;
  Point light;
  Real heaps;
  Real loose;
  Real dye;
};

void draw_heap(const OverlayRow& row, const Settings& settings) {
  shade_shape(row, settings, Heap(settings));
}

}  // namespace veneer::sand::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::sand {

HWY_EXPORT(draw_heap);

const Finish& heap() {
  static const Finish declaration =
      on_spill({"heap", N_("Poured sand")}, {&kSandColor, &kLightAngle, &kHeaps, &kLoose},
               [](const OverlayRow& row, const Settings& settings) {
                 HWY_DYNAMIC_DISPATCH(draw_heap)(row, settings);
               });
  return declaration;
}

}  // namespace veneer::sand
#endif
