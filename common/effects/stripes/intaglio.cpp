// A portrait as on a banknote (after Ostromoukhov, "Digital Facial Engraving", 1999), and the same
// as a stencil.
#include "effects/stripes/face_plate.h"
#include "effects/stripes/finishes.h"
#include "engine/stencil.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/intaglio.cpp"
#include <hwy/foreach_target.h>

#include "effects/stripes/plate-inl.h"
#include "effects/stripes/tints-inl.h"
#include "portrait/portrait-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::stripes::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

// The share of the paper that the ground's rulings take where they are boldest.
constexpr double kGroundInk = 0.22;

struct Burin {
  // `thinnest` is the finest line that can be printed, in pattern pixels.
  HWY_INLINE Burin(const Settings& settings, const PortraitFacts& facts, double thinnest)
      : plate(std::any_cast<const FacePlateFacts&>(facts.own).plate),
        press(settings, plate),
        centre{facts.centre.x, facts.centre.y},
        down{facts.down.x, facts.down.y},
        rate(std::any_cast<const FacePlateFacts&>(facts.own).rate),
        unit(facts.unit),
        thinnest(thinnest) {}

  static HWY_INLINE Real lines(Real phase, Real width, Real pixel) {
    constexpr double kFadeRate = 0.9;
    return mix(width, under_lines(abs(fraction(phase) - 0.5), width, pixel),
               resolved(kFadeRate * pixel));
  }

  HWY_INLINE Real ruled_phase(const Fragment& fragment) const {
    const Point at = turned_to(fragment.at - centre, down);
    return (dot(at, {kAcrossRuled.x, kAcrossRuled.y}) - kBendOfRuled * fragment[kBend]) * rate;
  }

  HWY_INLINE Real ground_phase(const Fragment& fragment) const {
    constexpr double kWaveLength = 15;
    const Point at = fragment.at * rate;
    return 0.8 * at.y + 0.55 * sine(at.x * (1 / kWaveLength) + at.y * 0.012);
  }

  // Lines swell with the shade. A second set crosses them in the shadows, and in the highlights
  // they break into flicks, since they can be no thinner.
  HWY_INLINE Real ruled(const Fragment& fragment, Real wanted, Real features) const {
    constexpr double kCrossRate = 0.87;
    constexpr double kCrossBend = 0.32;
    constexpr Span kCrossedIn{0.42, 0.9};
    constexpr double kMostCrossed = 0.36;
    const Point at = turned_to(fragment.at - centre, down);
    const Real first = ruled_phase(fragment);
    const Real second =
        (dot(at, {kAcrossCrossing.x, kAcrossCrossing.y}) - kCrossBend * fragment[kBend]) * rate *
        kCrossRate;
    const Real pixel = fragment.pixel * rate * Press::kEdgeBlur;
    const Real least = max(thinnest * rate, 0.09);
    Real crossed = kMostCrossed * wanted * smoothstep(kCrossedIn, wanted) * (1 - features);
    crossed = pick(crossed < thinnest * rate, 0, crossed);
    const Real main = (wanted - crossed) / (1 - crossed);
    const Real flicks = lines(second + 0.5 * floor(first), saturate(main / least), pixel);
    const Real cut = lines(first, max(main, least), pixel * max(fragment[kCrowding], 0.3)) * flicks;
    return 1 - (1 - cut) * (1 - lines(second, crossed, pixel));
  }

  HWY_INLINE Real subject(const Fragment& fragment, const Sitting& sitting, Real exact) const {
    const Real edge = fragment[kEdge] + fragment[kTone] - exact;
    const Real firm = press.tone_of(exact, edge * (1 - 0.4 * sitting.features));
    // Pupils, brows and lips are cut deeper, and teeth stay clean.
    const Real tone = mix(firm, smoothstep(0.04, 1.04, firm), 0.45 * sitting.features);
    const Real to_paper = press.inks_highlights ? 1 - tone : tone;
    constexpr Span kBareHighlights{1, 0.86};
    // A white shirt keeps its hairlines.
    const Real wanted = press.marked(to_paper) *
                        max(press.ink_for(to_paper) * smoothstep(kBareHighlights, to_paper),
                            0.08 * (1 - sitting.skin) + 0.04 * sitting.features);

    // Where skin meets hair, one set of lines tapers as the other swells. A stencil's cannot.
    const Real is_ruled = pick(thinnest > 0, coverage(fragment[kRuled] - 0.5, 0.1 * fragment.pixel),
                               smoothstep(0.04, 0.5, fragment[kRuled]));
    const Real ruled_ink = wanted * is_ruled;
    const Real on_skin =
        any(is_ruled > 0) ? ruled(fragment, ruled_ink, sitting.features) * pick(is_ruled > 0, 1, 0)
                          : 0;
    // Black cloth and hair keep a little paper between their lines.
    constexpr double kMostInk = 0.9;
    const Real drape = max(min(wanted, mix(0.6, kMostInk, wanted) + 0.06),
                           thinnest * rate * smoothstep(0.02, 0.1, wanted)) *
                       (1 - is_ruled) / max(1 - ruled_ink, 1e-3);
    const Real elsewhere = any(is_ruled < 1) ? press.hatching(fragment, saturate(drape)) : 0;
    const Real hatched = 1 - (1 - on_skin) * (1 - elsewhere);
    const Real firmness = mix(0.8, 0.9, sitting.skin) * (1 - 0.25 * sitting.features);
    return press.with_outline(hatched, press.outline(fragment, tone, edge * firmness));
  }

  // Wavy rulings in an oval, which fade towards the corners, and leave a light beside the sitter.
  HWY_INLINE Real ground(const Fragment& fragment, const Sitting& sitting) const {
    constexpr Span kOval{0.74, 0.4};
    const Size size = fragment.row.pattern[kRuled].values.size();
    const Point middle{fragment.at.x * (1.0 / size.width) - 0.5,
                       fragment.at.y * (1.0 / size.height) - 0.5};
    const Real shade =
        smoothstep(kOval, length(middle)) * mix(0.35, 1, smoothstep(0, 70, sitting.away / unit));
    const Real wanted = kGroundInk * shade * (1 + 0.5 * middle.x);
    const Real pixel = fragment.pixel * rate * Press::kEdgeBlur;
    const Real least = thinnest * rate;
    return lines(ground_phase(fragment), pick(wanted < 0.15 * least, 0, max(wanted, least)),
                 0.8 * pixel);
  }

  // A fine line round the sitter, so that a white shirt does not melt into the paper.
  HWY_INLINE Real contour(const Fragment& fragment, const Sitting& sitting) const {
    const Real half = max(0.9 * press.outlines, 0.6 * thinnest);
    return coverage(half - abs(sitting.away + half), fragment.pixel) *
           saturate(2 * half / fragment.pixel);
  }

  HWY_INLINE Real inked(const Fragment& fragment, const Sitting& sitting, Real exact,
                        Real cover) const {
    const Real own =
        any(cover > 0) ? max(subject(fragment, sitting, exact), contour(fragment, sitting)) : 0;
    return own * cover +
           (sitting.has_ground && any(cover < 1) ? ground(fragment, sitting) * (1 - cover) : 0);
  }

  // The share of the pixel under the main lines of its part, if they were so wide.
  HWY_INLINE Real main_lines(const Fragment& fragment, Real cover, Real width) const {
    const Real pixel = fragment.pixel * rate * Press::kEdgeBlur;
    const Real on_subject =
        pick(fragment[kRuled] > 0.27, lines(ruled_phase(fragment), width, pixel),
             press.main_lines(fragment, width));
    return mix(lines(ground_phase(fragment), width, 0.8 * pixel), on_subject, cover);
  }

  const PlateFacts& plate;
  Press press;
  Point centre;
  Point down;
  Real rate;
  Real unit;
  Real thinnest;
};

void draw_intaglio(const OverlayRow& row, const Settings& settings) {
  const Burin burin(settings, row.pattern.facts_as<PortraitFacts>(), 0);
  const Real fine_detail = 2 * settings[kFineDetail];
  const Rgb ink = rgb(settings[kInkColor]);
  const Rgb paper = rgb(settings[kPaperColor]);
  const Real paper_opacity = settings[kPaperOpacity];
  shade_portrait(row, settings, [&](const Fragment& fragment, const Sitting& sitting) HWY_ATTR {
    const Real detail = saturate(fine_detail * mix(0.4, 0.9, sitting.features));
    const Real cover = sitting.has_subject ? coverage(-sitting.away, fragment.pixel) : 0;
    // A key's tone is not the photo's, so it takes only what is finer than the pattern from that.
    const Real exact = burin.plate.is_key ? fragment[kTone] + (sitting.tone - fragment[kDetail]) *
                                                                  (1 - fragment[kTone])
                                          : sitting.tone;
    Real inked = burin.inked(fragment, sitting, mix(fragment[kTone], exact, detail), cover);
    if (fragment.thins()) {
      inked = tapered(
          fragment, inked, cover * burin.press.usual_ink(fragment) + kGroundInk * (1 - cover),
          [&](Real share) HWY_ATTR { return burin.main_lines(fragment, cover, share); });
    }
    const auto tint = [&](int number)
                          HWY_ATTR { return tint_cover(fragment, burin.plate, number); };
    return Coat{printed_on(fragment, paper * tooth(fragment), paper_opacity, ink, inked, tint),
                cover};
  });
}

// A stencil reads no photo, so its sitter is the one at working size.
HWY_INLINE Sitting sitting_in_plate(const Fragment& fragment, bool has_ground) {
  const int first = first_sitter_plane(fragment.row);
  const Real away = fragment[first + kAway];
  const bool has_subject = !fragment.leaves_out(Channel::kSubjectMarks);
  return {has_subject ? coverage(-away, fragment.pixel) : 0,
          gray(0),
          fragment[kTone],
          saturate(fragment[first + kSkin]),
          saturate(fragment[first + kFeatures]),
          away,
          has_ground,
          has_subject};
}

void cut_face_stencil(const OverlayRow& row, const Settings& settings) {
  const Burin burin(settings, row.pattern.facts_as<PortraitFacts>(), kThinnestLine / row.scale);
  const bool has_ground = settings[kGround] == Backdrop::kMaterial;
  for (int x = 0; x < row.count; x += kLanes) {
    const Fragment fragment = fragment_at(row, x, gray(0));
    const Sitting sitting = sitting_in_plate(fragment, has_ground);
    cut_inks(fragment, burin.plate, burin.inked(fragment, sitting, sitting.tone, sitting.share));
  }
}

void draw_face_stencil(const OverlayRow& row, const Settings& settings) {
  const Printer print(settings);
  const Burin burin(settings, row.pattern.facts_as<PortraitFacts>(), kThinnestLine / row.scale);
  const auto outline = [](const Fragment& fragment, bool has_ground)
                           HWY_ATTR { return outline_alone(fragment, has_ground, 1e-12); };
  shade_portrait(
      row, settings, outline, [&](const Fragment& fragment, const Sitting& sitting) HWY_ATTR {
        Real inked = Printer::key(fragment);
        if (fragment.thins()) {
          inked = tapered_stencil(fragment, inked,
                                  mix(kGroundInk, burin.press.usual_ink(fragment), sitting.share),
                                  burin.thinnest * burin.rate, [&](Real share) HWY_ATTR {
                                    return burin.main_lines(fragment, sitting.share, share);
                                  });
        }
        return Coat{print(fragment, inked), sitting.share};
      });
}

}  // namespace veneer::stripes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::stripes {

HWY_EXPORT(draw_intaglio);
HWY_EXPORT(cut_face_stencil);
HWY_EXPORT(draw_face_stencil);

void cut_face(const OverlayRow& row, const Settings& settings) {
  HWY_DYNAMIC_DISPATCH(cut_face_stencil)(row, settings);
}

const Finish& intaglio() {
  static const Finish declaration =
      on_face_plate({"intaglio", N_("Engraved portrait")}, {&kFineDetail},
                    [](const OverlayRow& row, const Settings& settings) {
                      HWY_DYNAMIC_DISPATCH(draw_intaglio)(row, settings);
                    });
  return declaration;
}

const Finish& face_stencil() {
  static const Finish declaration = [] {
    Finish finish = on_face_plate({"portrait-stencil", N_("Portrait as a stencil")}, {},
                                  [](const OverlayRow& row, const Settings& settings) {
                                    HWY_DYNAMIC_DISPATCH(draw_face_stencil)(row, settings);
                                  });
    // Its narrowest gaps close in the result, and would lighten a much reduced preview.
    finish.gives.antialiasing = false;
    return as_stencil<cut_face>(std::move(finish));
  }();
  return declaration;
}

}  // namespace veneer::stripes
#endif
