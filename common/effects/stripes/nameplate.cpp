// An engraved letter: a firm outline, and lines that bend over its cushion and swell in its shade.
#include "effects/stripes/arguments.h"
#include "effects/stripes/finishes.h"
#include "effects/stripes/ruled_sheet.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/nameplate.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/print-inl.h"
#include "engine/shaped-inl.h"
#include "shading/light-inl.h"
#include "shading/sheet-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// The share of the pixel under lines that take `width` of their spacing.
HWY_INLINE Real bent_lines(const Fragment& fragment, const Form& form, Real width) {
  constexpr double kSpacingForRootOfGauge = 1.1;
  constexpr double kWidestSpacing = 6;
  constexpr double kLeastSpacingInPixels = 3.4;
  constexpr double kUsualPeriod = 6.8;
  const Real spacing = max(min(kSpacingForRootOfGauge * root(form.gauge), kWidestSpacing),
                           kLeastSpacingInPixels / fragment.row.scale);
  const Real rate = kUsualPeriod / spacing;

  // A line wanders to and fro along its stripe, which calms the sway and never meets an end.
  constexpr Axis kAcross{0.26, 0.966};
  constexpr double kBend = 0.39;
  constexpr double kWanderRate = 1.0 / 500;
  constexpr double kWanderReach = 0.3;
  const FloatPlane& cosines = fragment.row.pattern[kRuledCosine].values;
  const Point turned = turned_to(fragment.at, kAcross);
  const Real lift =
      kBend * square(form.height) / length({form.gauge, 0.5 * form.height}) * form.relief;
  const Point at{fused(sine(turned.y * rate * kWanderRate), kWanderReach, 0.5) * cosines.width(),
                 (turned.x + lift) * rate};
  const Real away =
      angle_of(sheet_at(cosines, at), abs(sheet_at(fragment.row.pattern[kRuledSine].values, at)));

  constexpr double kLeastCrowding = 0.5;
  constexpr double kFadeRate = 0.8;
  const FloatPlane& frequency = fragment.row.pattern[kRuledFrequency].values;
  const Real crowding =
      max(length(kAcross - form.tilt * (2 * kBend) * form.relief), kLeastCrowding);
  const Real pixel =
      look_up(frequency, floor(on_sheet(frequency, at))) * rate * fragment.pixel * crowding;
  return mix(width, under_lines(away, width, pixel), resolved(kFadeRate * pixel));
}

struct Nameplate {
  HWY_INLINE explicit Nameplate(const Settings& settings)
      : ink(rgb(settings[kInkColor])),
        paper(rgb(settings[kPaperColor])),
        darkness(settings[kDarkness]),
        outlines(settings[kOutlines]),
        light(heading(light_turns(settings, kLightAngle))) {}

  // From 0 to 1. In an emblem a small pale part would drown in its own outline,
  // and its darker neighbours outline it anyway.
  static HWY_INLINE Real spared(const Fragment& fragment, const Form& form) {
    constexpr Span kSmallInPixels{12, 7};
    constexpr Span kPale{0.2, 0.42};
    if (!form.is_emblem) return 0;
    return smoothstep(kSmallInPixels, form.gauge * fragment.row.scale) *
           smoothstep(kPale, luma(form.color)) *
           coverage(form.outer_depth - 1 / fragment.row.scale, fragment.pixel);
  }

  // It is heavier on the shaded side, as a letter cutter draws it. A thin stroke is all outline.
  HWY_INLINE Real outline(const Fragment& fragment, const Form& form) const {
    constexpr double kWidthForRootOfGauge = 0.8;
    constexpr double kShadedSide = 0.4;
    constexpr double kLeastInPixels = 2.4;
    const Real drawn = kWidthForRootOfGauge * root(form.gauge) *
                       (1 + kShadedSide * form.relief * dot(form.rise, light));
    const Real width = outlines * max(drawn, kLeastInPixels / fragment.row.scale);
    const Real line =
        coverage(width - form.depth, fragment.pixel) * saturate(width / fragment.pixel);

    constexpr double kThinGauge = 1.5;
    const Real usual =
        pick(form.gauge < HWY_MAX(kThinStroke / fragment.row.scale, kThinGauge), 1, line);
    return usual * (1 - spared(fragment, form));
  }

  // In a design of several colours, the darker ones take more ink.
  HWY_INLINE Real line_width(const Form& form, Real lit) const {
    constexpr Span kLevelInk{0.1, 0.62};
    constexpr double kShadeInk = 0.62;
    constexpr double kOwnToneInk = 0.6;
    constexpr Span kWidths{0.05, 0.88};
    const Real own_tone = kOwnToneInk * (0.5 - luma(form.color)) * (1 - form.blank);
    return clamp(mix(kLevelInk, darkness) - kShadeInk * lit + own_tone, kWidths.from, kWidths.to);
  }

  // Strongly coloured paper is taken for metal, and gleams.
  HWY_INLINE Rgb plate(const Fragment& fragment, Rgb ground, Point tilt, Real lit) const {
    constexpr Span kMetallic{0.15, 0.6};
    constexpr double kMetalShade = 0.45;
    constexpr double kMetalGleam = 0.75;
    constexpr double kGleamLean = 0.4;
    constexpr double kGleamWidth = 0.3;
    const Real metal = smoothstep(kMetallic, colorfulness(paper));
    return screen(saturate(ground * (tooth(fragment) + kMetalShade * metal * lit)),
                  gray(kMetalGleam * metal * highlight(tilt, light, kGleamLean, kGleamWidth)));
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Form& form) const {
    constexpr double kLampLowness = 0.72;
    constexpr double kCushionLean = 0.9;
    const Point tilt = form.tilt * kCushionLean * form.relief;
    const Real lit = relief_light(tilt, light, kLampLowness);

    // The layer's colour is darkened until it can be an ink. A pale one washes the paper too.
    constexpr Span kColored{0.05, 0.25};
    constexpr double kPalestInk = 0.26;
    constexpr Linear kWashByLevel{.base = 0.14, .gain = 0.8};
    const Real level = luma(form.color);
    const Real is_colored = smoothstep(kColored, colorfulness(form.color)) * (1 - form.blank);
    const Rgb line = mix(ink, form.color * (kPalestInk / max(level, kPalestInk)), is_colored);
    const Rgb ground = mix(paper, form.color, is_colored * linear(kWashByLevel, square(level)));

    const auto lines = [&](Real width) HWY_ATTR { return bent_lines(fragment, form, width); };
    const Real wanted = line_width(form, lit);
    Real inked = lines(wanted);
    if (fragment.thins()) inked = tapered(fragment, inked, wanted, lines);

    constexpr double kOutlineBlack = 0.5;
    constexpr double kHeightShare = 0.6;
    const Rgb ruled =
        mix_light(fragment.shows_map() ? ground : plate(fragment, ground, tilt, lit), line, inked);
    const Real outlined = outline(fragment, form);
    return {as_cut(fragment, mix_light(ruled, mix(line, ink, kOutlineBlack), outlined),
                   fused(1 - outlined, inked, outlined), kHeightShare * form.relief * form.height)};
  }

  Rgb ink;
  Rgb paper;
  Real darkness;
  Real outlines;
  Point light;
};

void draw_nameplate(const OverlayRow& row, const Settings& settings) {
  shade_shape(row, settings, Nameplate(settings));
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(draw_nameplate);

const Finish& nameplate() {
  static const Finish declaration =
      on_ruled_sheet({"nameplate", N_("Engraved lettering")},
                     {&kInkColor, &kPaperColor, &kDarkness, &kOutlines, &kLightAngle},
                     [](const OverlayRow& row, const Settings& settings) {
                       HWY_DYNAMIC_DISPATCH(draw_nameplate)(row, settings);
                     });
  return declaration;
}

}  // namespace veneer::stripes
#endif
