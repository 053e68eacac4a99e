// Embroidery: satin stitch across each stroke, over padding. A wide area has rows of short fill
// stitches inside a satin border.
#include "effects/lines/arguments.h"
#include "effects/lines/fills.h"
#include "effects/lines/finishes.h"
#include "effects/lines/stitching.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/lines/satin.cpp"
#include <hwy/foreach_target.h>

#include "effects/lines/yarn-inl.h"
#include "engine/shaped-inl.h"
#include "shading/light-inl.h"
#include "shading/ridges-inl.h"
#include "shading/sheet-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::lines::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// In pattern pixels.
constexpr double kBorderWidth = 17;

// A place on a thread.
struct Thread {
  Point across;
  // From its middle line, from -0.5 to 0.5, and along it; both in thread widths.
  Real offset;
  Real run;
  // Threads for each pattern pixel.
  Real rate;
  // The lean of what it lies on.
  Point tilt;
  // And its height.
  Real padding;
  // From 0 where it goes into the cloth, to 1.
  Real raised;
  // A place that is the same all along it.
  Point name;

  HWY_INLINE Point along() const { return {-across.y, across.x}; }
  // From 0 at its sides to 1 along its top.
  HWY_INLINE Real bulge() const { return root(1 - square(2 * offset)); }
};

// How the area of one colour at a pixel is sewn.
struct Part {
  // With rows of short stitches, and not with satin.
  Mask is_filled;
  // How far the pixel is from where its border begins.
  Real depth;
  // The way across its rows, and how much of its cushion they lie on.
  Point across;
  double swell;
  // Whether satin runs round each colour.
  bool has_borders;
};

HWY_INLINE Part part_at(const Fragment& fragment, const Form& form, Borders borders) {
  constexpr Axis kAcross{0.5, 0.866};
  constexpr double kSwell = 0.3;
  if (borders == Borders::kAll || fragment.row.pattern[kFills].values.width() == 0)
    return {form.gauge > kWidestSatin, form.depth, kAcross, kSwell, true};
  const Real fill = fragment.in_cell(kFills, floor(fragment.at));
  return {fill > kNoFill, borders == Borders::kOutline ? form.outer_depth : 100 * kBorderWidth,
          turned_to(kAcross, heading(fill - kFirstFill)), 0, false};
}

HWY_INLINE Thread satin_thread(const Fragment& fragment, const Form& form, const Part& part) {
  const Mask is_border = part.is_filled;
  // The ridge's direction may flip, and the twist would change hands there.
  constexpr Axis kSeldomAlong{0.53, 0.85};
  const Pattern& planes = fragment.row.pattern;
  const Ridge ridge = ridge_at(fragment.at * 0.5, planes[kSatinRateX].values,
                               planes[kSatinRateY].values, planes[kSatinPhase].values);
  const Real sense = pick(dot(ridge.across, kSeldomAlong) < 0, -1, 1);
  const Point across = ridge.across * sense;
  const Point along{-across.y, across.x};
  const Real offset = ridge.offset * sense;
  const Real rate = 0.5 * ridge.rate;

  const Real half_width = pick(is_border, kBorderWidth / 2, form.gauge);
  const Point tilt =
      pick(is_border, form.rise * clamp(part.depth / half_width - 1, -1, 1), form.tilt);
  const Real depth = pick(is_border, min(part.depth, kBorderWidth - part.depth), form.depth);
  const Real from_middle = dot(tilt, along) * half_width;

  constexpr double kPadding = 0.85;
  constexpr Linear kRaisedByThreads{.base = 0.1, .gain = 0.8};
  constexpr Span kSunkWhereItEnds{0.7, 1};
  return {across,
          offset,
          from_middle * rate,
          rate,
          tilt * kPadding * form.relief,
          0.5 * form.relief * pick(is_border, half_width * upright_part(tilt), form.height),
          saturate(linear(kRaisedByThreads, depth * rate)) * mix(kSunkWhereItEnds, ridge.firmness),
          (fragment.at - along * from_middle) * rate - across * offset};
}

// The needle goes in a little further along in each row, so that its holes make no lines.
HWY_INLINE Thread fill_thread(const Fragment& fragment, const Form& form, const Part& part) {
  constexpr double kRate = 1 / kFillThread;
  constexpr double kStitchInThreads = 7;
  constexpr double kStagger = 0.382;
  const Point at = turned_to(fragment.at, part.across) * kRate;
  const Real row = floor(at.x);
  const Real stitches = fused(row, kStagger, at.y * (1 / kStitchInThreads));
  const Real from_middle = fused(fraction(stitches), 2, -1);

  constexpr double kArch = 0.3;
  constexpr double kFromNeighbour = 2.4;
  constexpr double kUnderlay = 1;
  constexpr Linear kRaisedFromHole{.base = 0.15, .gain = 3};
  constexpr Linear kRaisedFromBorder{.base = 0.15, .gain = 0.11};
  Point tilt = Point{-part.across.y, part.across.x} * (kArch * from_middle) +
               form.tilt * part.swell * form.relief;
  Real from_edge = form.depth;
  if (!part.has_borders) {
    // With no border, each row rounds off where it dives, and some rows a little sooner.
    constexpr double kRounding = 6;
    constexpr double kRoundingLean = 0.75;
    constexpr double kRaggedness = 2.2;
    from_edge = from_edge - kRaggedness * (0.6 * spread_evenly(row) + square(2 * (at.x - row) - 1));
    tilt = tilt -
           form.rise * (kRoundingLean * form.relief * saturate(1 - from_edge * (1 / kRounding)));
  }
  const Real raised = saturate(linear(kRaisedFromHole, 1 - abs(from_middle))) *
                      saturate(linear(kRaisedFromBorder,
                                      min(part.depth - kBorderWidth, kFromNeighbour * from_edge)));
  const Real padding = form.relief * (kUnderlay + 0.5 * part.swell * form.height) *
                       saturate(0.1 * (part.depth - kBorderWidth));
  return {part.across, at.x - row - 0.5, at.y,   kRate,
          tilt,        padding,          raised, {row, floor(stitches)}};
}

// What differs from thread to thread and within one. Each is from about -1 to 1.
struct Spin {
  Real shade;
  Real twist;
  Real fibres;
};

// Two plies wind round each other, and each is made of fibres.
HWY_INLINE Spin spin_of(const Fragment& fragment, const Thread& thread) {
  constexpr double kShadeFadeRate = 0.6;
  const Real pixel = fragment.pixel * thread.rate;
  const Real shade = sheet_at(fragment.row.pattern[kThreadShades].values, thread.name) *
                     resolved(kShadeFadeRate * pixel);

  constexpr double kTwistAlong = 0.55;
  constexpr double kTwistAcross = 1.2;
  constexpr double kTwistFadeRate = 1.3;
  const Real turns = kTwistAlong * thread.run + kTwistAcross * thread.offset + shade;
  const Real lobe = fused(abs(cosine(0.5 * turns)), 2, -1.27) * resolved(kTwistFadeRate * pixel);

  constexpr double kFibresInPly = 4;
  constexpr double kFibreBreaks = 0.7;
  constexpr double kFibreFadeRate = 2.6;
  constexpr uint32_t kFibreSalt = 25;
  const Point fibre{kFibresInPly * (turns + thread.offset),
                    kFibreBreaks * thread.run + kFibresInPly * shade};
  return {shade, lobe, noise(fibre, kFibreSalt) * resolved(kFibreFadeRate * pixel)};
}

// Where the embroidery gives out, its threads run thin, some sooner than others. They are `share`
// of the pixel.
HWY_INLINE void thin_out(const Fragment& fragment, const Thread& thread, Real share) {
  constexpr double kUnevenness = 5;
  if (!fragment.thins()) return;
  const Real there = fragment.presence();
  const Real luck = sheet_at(fragment.row.pattern[kThreadShades].values, thread.name);
  const Real width = saturate(there + kUnevenness * luck * there * (1 - there));
  const Real pixel = fragment.pixel * thread.rate;
  const Real kept =
      mix(there, under_lines(abs(thread.offset), width, pixel), resolved(0.6 * pixel));
  fragment.give(Channel::kKept, fragment.given(Channel::kKept) * (1 - share) + kept * share);
}

struct Satin {
  HWY_INLINE explicit Satin(const Settings& settings)
      : natural(rgb(settings[kYarnColor])),
        dye(settings[kDye]),
        handspun(settings[kHandspun]),
        sheen(settings[kSheen]),
        light(heading(light_turns(settings, kLightAngle))),
        borders(settings[kBorders]) {}

  // No thread is quite black or white. With dye, white lettering stays white.
  HWY_INLINE Rgb yarn_of(const Fragment& fragment, const Form& form) const {
    if (fragment.has_palette()) return fragment.dyes_for(form.color).nearest;
    constexpr Linear kDyedRange{.base = 0.11, .gain = 0.8};
    constexpr double kDarkestUndyed = 0.45;
    constexpr double kPalestUndyed = 0.6;
    constexpr Span kWhite{kStaysWhiteAbove, 0.85};
    const Real level = luma(form.color);
    const Rgb dyed = form.color * kDyedRange.gain + kDyedRange.base;
    const Rgb undyed =
        ramp(natural * kDarkestUndyed, natural, mix(natural, gray(1), kPalestUndyed), level);
    const Real stays_white = dye * smoothstep(kWhite, level);
    return mix(mix(undyed, dyed, dye), natural, form.blank * (1 - stays_white));
  }

  // How much lighter or darker than its colour the thread is. `bulge` has faded if it is too fine.
  HWY_INLINE Real light_on(const Thread& thread, const Spin& spin, Real bulge, Real shown) const {
    constexpr double kLampLowness = 0.66;
    constexpr double kPaddingStrength = 0.6;
    constexpr double kGapShade = 0.66;
    constexpr double kLevelBulge = 0.78;
    constexpr double kSideLight = 0.36;
    constexpr double kDiveShade = 0.5;
    const Real padding = kPaddingStrength * relief_light(thread.tilt, light, kLampLowness);
    const Real gap = kGapShade * (kLevelBulge - bulge);
    const Real side = kSideLight * thread.offset * bulge * dot(thread.across, light) * shown;
    const Real dive = kDiveShade * square(1 - thread.raised);

    constexpr double kShadeStrength = 0.2;
    constexpr Span kTwistStrength{0.1, 0.26};
    constexpr Span kFibreStrength{0.07, 0.24};
    constexpr double kDarkest = -0.72;
    const Real spun = kShadeStrength * spin.shade + mix(kTwistStrength, handspun) * spin.twist +
                      mix(kFibreStrength, handspun) * spin.fibres;
    return max(padding - gap + side - dive + spun, kDarkest);
  }

  // A thread gleams where it lies at right angles to the way halfway between lamp and eye.
  HWY_INLINE Real gleam_on(const Thread& thread, const Spin& spin, Real bulge) const {
    constexpr double kHalfway = 0.36;
    constexpr double kWidth = 0.34;
    constexpr double kShadeShift = 0.14;
    constexpr double kTwistShift = 0.08;
    const Real off = dot(thread.tilt - light * kHalfway, thread.along()) +
                     kShadeShift * spin.shade + kTwistShift * spin.twist;

    constexpr double kSparkle = 0.45;
    constexpr Span kTowardsLamp{0.5, 1};
    constexpr Span kSheenStrength{0.1, 1.25};
    return square(saturate(1 - square(off * (1 / kWidth))) * bulge) * thread.raised *
           (1 + kSparkle * (spin.twist + spin.fibres)) *
           mix(kTowardsLamp, square(dot(thread.along(), light))) * mix(kSheenStrength, sheen);
  }

  HWY_INLINE Rgb sewn(const Fragment& fragment, const Thread& thread, Rgb yarn) const {
    constexpr double kFadeRate = 0.85;
    constexpr double kMeanBulge = 0.75;
    constexpr Linear kGleamColor{.base = 0.34, .gain = 0.8};
    const Real shown = resolved(kFadeRate * fragment.pixel * thread.rate);
    const Real bulge = mix(kMeanBulge, thread.bulge(), shown);
    const Spin spin = spin_of(fragment, thread);
    if (fragment.shows_map()) {
      constexpr double kShadeStrength = 0.12;
      constexpr double kTwistHeight = 0.04;
      const Real own =
          thread.raised * bulge * (0.4 + kTwistHeight * spin.twist) / max(thread.rate, 0.2);
      return fragment.mapped(
          {yarn * (1 + kShadeStrength * spin.shade), thread.padding + own, yarn_roughness(sheen)});
    }
    return screen(
        saturate(shadowed(yarn, light_on(thread, spin, bulge, shown))),
        saturate((yarn * kGleamColor.gain + kGleamColor.base * whiteness(fragment, yarn)) *
                 gleam_on(thread, spin, bulge)));
  }

  // Each thread turns into the cloth on its own, so the outline is a row of rounded ends.
  HWY_INLINE static Real cover_at(const Fragment& fragment, const Form& form,
                                  const Thread& thread) {
    constexpr double kEndInThreads = 0.42;
    constexpr Span kRoomForEnds{3, 8};
    const Real notch = kEndInThreads * (1 - thread.bulge()) / thread.rate *
                       resolved(fragment.pixel * thread.rate) *
                       smoothstep(kRoomForEnds, form.gauge / fragment.pixel);
    return 1 - saturate((notch - max(form.outer_depth, 0)) / fragment.pixel);
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Form& form) const {
    const Rgb yarn = yarn_of(fragment, form);
    const Part part = part_at(fragment, form, borders);
    const Real filled =
        pick(part.is_filled, coverage(part.depth - kBorderWidth, fragment.pixel), 0);
    Coat coat{yarn};
    if (any(filled < 1)) {
      constexpr double kHairlineShade = 0.88;
      constexpr Span kStitchesShown{0.35, 1};
      const Thread thread = satin_thread(fragment, form, part);
      coat = {mix(fragment.mapped({yarn * kHairlineShade, thread.padding, yarn_roughness(sheen)}),
                  sewn(fragment, thread, yarn), mix(kStitchesShown, form.roomy(fragment.pixel))),
              cover_at(fragment, form, thread)};
      thin_out(fragment, thread, pick(filled < 1, 1, 0));
    }
    if (any(filled > 0)) {
      const Thread thread = fill_thread(fragment, form, part);
      coat.color = blend(coat.color, sewn(fragment, thread, yarn), filled);
      thin_out(fragment, thread, filled);
    }

    if (is_data(fragment.row.showing.map)) return coat;
    constexpr double kHairRate = 0.22;
    constexpr double kHairStrength = 1.4;
    constexpr double kHairLight = 0.25;
    const Real hair = kHairStrength * handspun *
                      stray_hairs(Position(fragment.at * kHairRate), fragment.pixel * kHairRate);
    return {
        mix(coat.color, screen(yarn, gray(kHairLight * whiteness(fragment, yarn))), saturate(hair)),
        coat.cover};
  }

  Rgb natural;
  Real dye;
  Real handspun;
  Real sheen;
  Point light;
  Borders borders;
};

void draw_satin(const OverlayRow& row, const Settings& settings) {
  shade_shape(row, settings, Satin(settings));
}

}  // namespace veneer::lines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::lines {

HWY_EXPORT(draw_satin);

const Finish& satin() {
  static const Finish declaration =
      on_stitching({"satin", N_("Embroidery")},
                   {&kYarnColor, &kDye, &kHandspun, &kSheen, &kLightAngle, &kBorders},
                   [](const OverlayRow& row, const Settings& settings) {
                     HWY_DYNAMIC_DISPATCH(draw_satin)(row, settings);
                   });
  return declaration;
}

}  // namespace veneer::lines
#endif
