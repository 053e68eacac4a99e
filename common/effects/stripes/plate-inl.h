// Where the plate leaves ink. The stripes are a halftone screen: a line swells where the photo is
// dark, and where there are pixels enough it gives half its ink to one between each two.
#if defined(VENEER_PLATE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_PLATE_INL_H
#undef VENEER_PLATE_INL_H
#else
#define VENEER_PLATE_INL_H
#endif

#include "effects/stripes/arguments.h"
#include "effects/stripes/plate.h"
#include "effects/stripes/print-inl.h"
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Impression {
  // The share of the pixel that is inked.
  Real ink;
  // The paper's own shading, as a factor near 1.
  Real tooth;
};

struct Press {
  // The most ink that crossing lines take. Bold stripes are cut with a knife, and never crossed.
  static constexpr double kCrossingStrength = 0.3;
  static constexpr Span kFineEnoughToCross{6, 3};
  // A line's edge is spread over this many pixels.
  static constexpr double kEdgeBlur = 1.1;

  HWY_INLINE Press(const Settings& settings, const PlateFacts& plate)
      : darkness(settings[kDarkness]),
        outlines(settings[kOutlines]),
        keep_tones(settings[kKeepTones]),
        bare_paper(settings[kBarePaper]),
        fine_detail(settings[kDescreen] ? 0 : 2 * settings[kFineDetail]),
        crossing(kCrossingStrength * smoothstep(kFineEnoughToCross, settings[kWidth])),
        cross_rate(stripes::cross_rate(settings, plate)),
        lines_per_stripe(plate.lines_per_stripe),
        has_cross_phases(plate.has_cross_phases),
        is_key(plate.is_key),
        inks_highlights(!is_key && settings[kInkOn] == InkOn::kHighlights) {}

  // The tone to print: deeper beside an edge, and harder unless the tones are to be kept.
  HWY_INLINE Real tone_of(Real exact, Real edge) const {
    constexpr double kEdgeStrength = 1.2;
    const Real firm = saturate(exact - outlines * kEdgeStrength * edge);
    return saturate(mix(eased(eased(firm)), firm, keep_tones));
  }

  // The share of the paper that a tone wants inked. Lines never vanish, and never close up,
  // unless there are other inks to take over.
  HWY_INLINE Real ink_for(Real tone) const {
    constexpr double kSolidAtDarkness = 1.5;
    constexpr double kBendStrength = 0.8;
    constexpr Linear kInkByShade{.base = 0.04, .gain = 0.92};
    constexpr Linear kKeyByShade{.base = -0.015, .gain = 1.06};
    const Real bend = square(square(kSolidAtDarkness - darkness)) * kBendStrength;
    const Real shade = (1 - tone) / (1 - tone + bend * tone);
    return is_key ? saturate(linear(kKeyByShade, shade)) : linear(kInkByShade, shade);
  }

  // In the shadows a second set of lines crosses the first, and takes over some of its ink.
  HWY_INLINE Real crossed_share(Real wanted) const {
    constexpr Span kInShadow{0.35, 0.75};
    constexpr Span kShortOfSolid{0.96, 0.84};
    return crossing * smoothstep(kInShadow, wanted) * smoothstep(kShortOfSolid, wanted);
  }

  // The share of a stripe to ink, so that lines ink `share` of the paper without blots at forks.
  // The bolder a line is, the less it is narrowed, so that black stays black.
  static HWY_INLINE Real narrowed(const Fragment& fragment, Real share) {
    constexpr double kSparedByShare = 0.3;
    constexpr Span kBold{0.6, 0.95};
    const Real spared = mix(kSparedByShare * share, 1, smoothstep(kBold, share));
    return share * mix(fragment[kNarrowing], 1, spared);
  }

  // In stripes, from the crest of the nearest one.
  static HWY_INLINE Real off_crest(const Fragment& fragment) {
    return angle_of(fragment[kWave], length(fragment.point(kRiseX)));
  }

  // So many even lines to a stripe, which together ink `width` of it.
  static HWY_INLINE Real even_lines(Real away, Real count, Real width, Real pixel) {
    return under_lines(abs(fraction(away * count + 0.5) - 0.5), width, pixel * count);
  }

  // The lines along the method's stripes, which ink `share` of the paper.
  HWY_INLINE Real main_lines(const Fragment& fragment, Real share) const {
    constexpr double kBetweenFadeRate = 1.2;
    constexpr double kFadeRate = 0.9;
    const Real width = narrowed(fragment, share);
    const Real away = off_crest(fragment);
    const Real pixel = fragment[kFrequency] * fragment.pixel * kEdgeBlur;
    if (lines_per_stripe > 0) {
      // Four lines part so widely at a fork that narrowing them fully would leave a light fleck.
      const Real even_width = lines_per_stripe > 2 ? mix(width, share, 0.3) : width;
      return mix(share, even_lines(away, lines_per_stripe, even_width, pixel),
                 resolved(kFadeRate * lines_per_stripe * pixel));
    }
    // A tracing has the lines that the picture's own pixels have.
    const Real own_pixel = pixel * HWY_MAX(fragment.row.place.zoom, 1.0F);
    const Real between = width * 0.5 * resolved(kBetweenFadeRate * own_pixel);
    const Real lines =
        under_lines(away, width - between, pixel) + under_lines(0.5 - away, between, pixel);
    return mix(share, lines, resolved(kFadeRate * pixel));
  }

  // Straight lines, which bulge over the lighter forms as on a banknote.
  HWY_INLINE Real cross_lines(const Fragment& fragment, int set, Real width) const {
    constexpr double kBulge = 22;
    constexpr double kFadeRate = 1.3;
    if (!any(width > 0)) return 0;
    const Point across{kCrossings[set].x, kCrossings[set].y};
    Real phase = in_whole_turns((dot(fragment.at, across) + kBulge * fragment[kForm]) * cross_rate,
                                fragment.position(), across * cross_rate);
    if (has_cross_phases) {
      const Point ahead = fragment.point(kPlatePlanes + 2 * set);
      const Real turns = angle_of(ahead.x, abs(ahead.y));
      phase = phase + pick(ahead.y < 0, -turns, turns);
    }
    const Real pixel = fragment.pixel * cross_rate * kEdgeBlur;
    return mix(width, under_lines(abs(fraction(phase) - 0.5), width, pixel),
               resolved(pixel * kFadeRate));
  }

  // All the lines together. Of the two crossing sets, the one more athwart the stripes is cut.
  HWY_INLINE Real hatching(const Fragment& fragment, Real wanted) const {
    constexpr Span kChangeOfSet{-0.25, 0.25};
    const Real crossed = crossed_share(wanted);
    const Real bare = 1 - main_lines(fragment, (wanted - crossed) / (1 - crossed));
    const Real steep = smoothstep(kChangeOfSet, fragment[kSlant]);
    return 1 - bare * (1 - cross_lines(fragment, 0, crossed * steep)) *
                   (1 - cross_lines(fragment, 1, crossed * (1 - steep)));
  }

  // A solid line on the dark side of a strong edge, except in the highlights.
  HWY_INLINE Real outline(const Fragment& fragment, Real tone, Real edge) const {
    constexpr Span kBelowHighlights{0.9, 0.5};
    constexpr double kFaintestEdge = 0.055;
    // About how much `edge` changes in a pattern pixel.
    constexpr double kEdgeSlope = 0.06;
    return coverage(edge * outlines * smoothstep(kBelowHighlights, tone) - kFaintestEdge,
                    kEdgeSlope * fragment.pixel);
  }

  // An outline is dark, so a light ink keeps off it.
  HWY_INLINE Real with_outline(Real hatched, Real line) const {
    return saturate(inks_highlights ? hatched * (1 - line) : hatched + (1 - hatched) * line);
  }

  // From 1 where the paper is marked, to 0 where it is left bare. `tone` is 1 for the paper's own.
  HWY_INLINE Real marked(Real tone) const {
    constexpr double kMostBared = 0.2;
    constexpr Span kShortOfBare{-0.04, 0};
    constexpr Span kInUse{0, 0.05};
    return 1 - smoothstep(kInUse, bare_paper) *
                   smoothstep(kShortOfBare, tone - 1 + kMostBared * bare_paper);
  }

  HWY_INLINE Real usual_ink(const Fragment& fragment) const {
    const Real tone = saturate(fragment[kTone]);
    return ink_for(inks_highlights ? 1 - tone : tone);
  }

  HWY_INLINE Impression operator()(const Fragment& fragment) const {
    constexpr Span kFullSizeByDetail{0.15, 0.65};
    const Real exact = mix(fragment[kTone], fragment.tone(kToneGain),
                           min(mix(kFullSizeByDetail, fragment[kDetail]) * fine_detail, 1));
    const Real edge = fragment[kEdge] + fragment[kTone] - exact;
    const Real tone = tone_of(exact, edge);
    const Real towards_paper = inks_highlights ? 1 - tone : tone;
    const Real is_marked = marked(towards_paper);
    const Real hatched = hatching(fragment, ink_for(towards_paper) * is_marked);

    Real inked = with_outline(hatched, outline(fragment, tone, edge));
    if (fragment.thins()) {
      inked = tapered(fragment, inked, usual_ink(fragment),
                      [&](Real share) HWY_ATTR { return main_lines(fragment, share); });
    }
    return {inked, tooth(fragment) * is_marked + (1 - is_marked)};
  }

  Real darkness;
  Real outlines;
  Real keep_tones;
  Real bare_paper;
  // 1 by default.
  Real fine_detail;
  Real crossing;
  Real cross_rate;
  int lines_per_stripe;
  bool has_cross_phases;
  bool is_key;
  bool inks_highlights;
};

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
