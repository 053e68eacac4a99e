// An engraving for a laser, a stamp or a screen: only ink and paper, and no line too thin to hold.
#include "engine/stencil.h"
#include "effects/stripes/arguments.h"
#include "effects/stripes/finishes.h"
#include "effects/stripes/prints.h"
#include "engine/tone_parameters.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/stencil.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/plate-inl.h"
#include "effects/stripes/tints-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Knife {
  // A thinner gap would be lost in the result, and so must not show in a reduced preview.
  static constexpr double kThinnestGap = 0.75;

  HWY_INLINE Knife(const Settings& settings, const PlateFacts& plate)
      : press(settings, plate), bare_levels(bare_levels_for(settings, press.inks_highlights)) {}

  // The photo's levels this near to the paper's get no mark.
  static double bare_levels_for(const Settings& settings, bool inks_highlights) {
    constexpr double kAlwaysBare = 7;
    constexpr double kMostBared = 51;
    const double shift = settings[kBrightness] * (inks_highlights ? -127 : 127);
    return kAlwaysBare + kMostBared * settings[kBarePaper] + HWY_MAX(shift, 0.0);
  }

  // Beside bare paper, a subject ends halfway down the slope of its edge.
  HWY_INLINE Real marked(const Fragment& fragment) const {
    const auto off_paper = [&](int plane) HWY_ATTR {
      return press.inks_highlights ? fragment[plane] : 255 - fragment[plane];
    };
    const Real least = off_paper(press.inks_highlights ? kDarkestNearby : kLightestNearby);
    const Real most = off_paper(press.inks_highlights ? kLightestNearby : kDarkestNearby);
    const Real halfway = pick(least < bare_levels, (least + most) * 0.5, 0);
    return pick(off_paper(kOwnLuma) > max(bare_levels, halfway), 1, 0);
  }

  // Where lines would be too thin, every other one gives its ink to its neighbour. The last of them
  // stays, at the thinnest width.
  HWY_INLINE Real lines(const Fragment& fragment, Real share) const {
    constexpr double kFadeRate = 0.9;
    const Real thinnest = fragment[kFrequency] * (kThinnestLine / fragment.row.scale);
    Real count = 1;
    for (int lines = 2; lines <= press.lines_per_stripe; lines *= 2)
      count = pick(share > thinnest * lines, lines, count);
    const Real wanted =
        max(Press::narrowed(fragment, share), thinnest * count * fragment[kNarrowing]);
    const Real width =
        pick(1 - wanted < thinnest * count * (kThinnestGap / kThinnestLine), 1, wanted);
    const Real pixel = fragment[kFrequency] * fragment.pixel * Press::kEdgeBlur;
    return mix(width, Press::even_lines(Press::off_crest(fragment), count, width, pixel),
               resolved(kFadeRate * count * pixel));
  }

  // A key must fade to nothing over the other inks, and its lines can be no thinner. So they break
  // into flicks, which shorten and end one by one.
  static HWY_INLINE Real flicks(const Fragment& fragment, Real share) {
    constexpr double kRate = 1.0 / 13;

    const Real duty = saturate(share * (fragment.row.scale / kThinnestLine) / fragment[kFrequency]);
    const Point across{kCrossings[0].x, kCrossings[0].y};
    const Real phase =
        in_whole_turns(dot(fragment.at, across) * kRate, fragment.position(), across * kRate);
    const Real luck = spread_evenly(floor(phase)) - 0.5;
    return under_lines(abs(fraction(phase) - 0.5), duty * (1 + 1.4 * luck * (1 - duty)),
                       kRate * fragment.pixel);
  }

  HWY_INLINE Real operator()(const Fragment& fragment) const {
    const Real edge = fragment[kEdge];
    const Real tone = press.tone_of(fragment[kTone], edge);
    const Real share = press.ink_for(press.inks_highlights ? 1 - tone : tone);
    const Real hatched = lines(fragment, share) * (press.is_key ? flicks(fragment, share) : 1);
    return marked(fragment) * press.with_outline(hatched, press.outline(fragment, tone, edge));
  }

  Press press;
  Real bare_levels;
};

void cut_stencil(const OverlayRow& row, const Settings& settings) {
  const auto& plate = row.pattern.facts_as<PlateFacts>();
  const Knife knife(settings, plate);
  for (int x = 0; x < row.count; x += kLanes) {
    const Fragment fragment = fragment_at(row, x, gray(0));
    cut_inks(fragment, plate, knife(fragment));
  }
}

// What is black and white already comes from the photo's own pixels.
HWY_INLINE Real with_line_art(const Fragment& fragment, Real inked, bool inks_white) {
  const Mask is_art = fragment.in_cell(kLineArt, floor(fragment.at)) > 0.5;
  const Real level = luma(fragment.photo);
  const Real white = fragment.row.place.zoom < 1 ? square(level) : pick(level > 0.5, 1, 0);
  return pick(is_art, inks_white ? white : 1 - white, inked);
}

void draw_stencil(const OverlayRow& row, const Settings& settings) {
  const Printer print(settings);
  const Knife knife(settings, row.pattern.facts_as<PlateFacts>());
  const std::vector<Swatch>& inks = row.pattern.palette;
  const bool inks_white = inks.empty() ? knife.press.inks_highlights
                                       : any(luma(rgb(inks.back().levels)) > luma(print.paper));
  shade(row, [&](const Fragment& fragment) HWY_ATTR {
    Real inked = with_line_art(fragment, Printer::key(fragment), inks_white);
    if (fragment.thins()) {
      inked = tapered_stencil(fragment, inked, knife.press.usual_ink(fragment),
                              fragment[kFrequency] * (kThinnestLine / row.scale),
                              [&](Real share) HWY_ATTR { return knife.lines(fragment, share); });
    }
    return print(fragment, inked);
  });
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(cut_stencil);
HWY_EXPORT(draw_stencil);

void cut_plain(const OverlayRow& row, const Settings& settings) {
  HWY_DYNAMIC_DISPATCH(cut_stencil)(row, settings);
}

const Finish& stencil() {
  static const Finish declaration = [] {
    Finish finish = on_plate({"stencil", N_("Stencil, without gray")}, Inks::kPlain, {},
                             [](const OverlayRow& row, const Settings& settings) {
                               HWY_DYNAMIC_DISPATCH(draw_stencil)(row, settings);
                             });
    finish.grow = engrave_stencil;
    return as_stencil<cut_plain>(std::move(finish));
  }();
  return declaration;
}

}  // namespace veneer::stripes
#endif
