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
#include "engine/shader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// The share of a pixel that lines cover. All is in periods: how far the pixel is from the middle of
// the nearest line, the lines' width, and the pixel's.
HWY_INLINE Real under_lines(Real away, Real width, Real pixel) {
  const auto ink_before = [&](Real at) HWY_ATTR {
    return fused(floor(at), width, min(fraction(at), width));
  };
  const Real centre = fused(width, 0.5, away);
  return (ink_before(centre + pixel * 0.5) - ink_before(centre - pixel * 0.5)) / pixel;
}

struct Press {
  HWY_INLINE explicit Press(const Settings& settings)
      : darkness(settings[kDarkness]),
        outlines(settings[kOutlines]),
        keep_tones(settings[kKeepTones]),
        crossing(0.3 * smoothstep(6, 3, settings[kWidth])),
        cross_rate(stripes::cross_rate(settings)) {}

  // Straight lines, which bulge over the lighter forms as on a banknote.
  HWY_INLINE Real cross_lines(const Spot& spot, int set, Real width) const {
    if (!any(width > 0)) return 0;
    const Point across{kCrossings[set].x, kCrossings[set].y};
    Real phase = (dot(spot.at, across) + 22 * spot[kForm]) * cross_rate;
    if (spot.row.pattern.size() > kPlatePlanes) {
      const Point ahead = spot.point(kPlatePlanes + 2 * set);
      const Real turns = angle_of(ahead.x, abs(ahead.y));
      phase = phase + pick(ahead.y < 0, -turns, turns);
    }
    const Real pixel = spot.pixel * cross_rate * 1.1;
    return mix(width, under_lines(abs(fraction(phase) - 0.5), width, pixel), resolved(pixel * 1.3));
  }

  // The share of the pixel that is inked.
  HWY_INLINE Real operator()(const Spot& spot) const {
    const Real detail = spot[kDetail];
    const Real exact = mix(spot[kTone], spot.tone(kToneGain), mix(0.15, 0.65, detail));
    const Real edge = spot[kEdge] + spot[kTone] - exact;
    const Real firm = saturate(exact - outlines * 1.2 * edge);
    const Real tone = saturate(mix(eased(eased(firm)), firm, keep_tones));
    const Real bend = square(square(1.5 - darkness)) * 0.8;
    const Real shade = (1 - tone) / (1 - tone + bend * tone);
    const Real wanted = fused(shade, 0.92, 0.04);

    // In the shadows a second set of lines crosses the first, and takes over some of its ink.
    const Real crossed = crossing * smoothstep(0.35, 0.75, wanted) * smoothstep(0.96, 0.84, wanted);
    const Real left = (wanted - crossed) / (1 - crossed);
    const Real width =
        left * mix(spot[kNarrowing], 1, mix(0.3 * left, 1, smoothstep(0.6, 0.95, left)));
    const Real away = angle_of(spot[kWave], length(spot.point(kRiseX)));
    const Real pixel = spot[kFrequency] * spot.pixel * 1.1;
    const Real between = width * 0.5 * resolved(1.2 * pixel);
    const Real lines =
        under_lines(away, width - between, pixel) + under_lines(0.5 - away, between, pixel);
    const Real bare = 1 - mix(left, lines, resolved(0.9 * pixel));
    const Real steep = smoothstep(-0.25, 0.25, spot[kSlant]);
    const Real hatched = 1 - bare * (1 - cross_lines(spot, 0, crossed * steep)) *
                                 (1 - cross_lines(spot, 1, crossed * (1 - steep)));

    const Real outline =
        coverage(edge * outlines * smoothstep(0.9, 0.5, tone) - 0.055, 0.06 * spot.pixel);
    return saturate(hatched + (1 - hatched) * outline);
  }

  Real darkness;
  Real outlines;
  Real keep_tones;
  // Bold stripes are cut with a knife, and those are never crossed.
  Real crossing;
  Real cross_rate;
};

// The faint tooth of rag paper, as a factor near 1.
HWY_INLINE Real tooth(const Spot& spot) {
  return 1 + 0.014 * noise(turned_to(spot.at, {0.8, 0.6}) * 1.3, 7) * resolved(0.65 * spot.pixel);
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
