// Needle painting: long and short stitches of silk that run with the hair and round the face, on
// linen.
#include "effects/lines/arguments.h"
#include "effects/lines/finishes.h"
#include "effects/lines/hoop.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/lines/needlework.cpp"
#include <hwy/foreach_target.h>

#include "effects/lines/yarn-inl.h"
#include "portrait/courses-inl.h"
#include "portrait/portrait-inl.h"
#include "shading/light-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::lines::HWY_NAMESPACE {

using namespace shading::HWY_NAMESPACE;

struct Needlework {
  // The linen's, along a pattern pixel.
  static constexpr double kThreads = 0.31;

  HWY_INLINE Needlework(const Settings& settings, const PortraitFacts& facts)
      : linen(rgb(settings[kYarnColor])),
        light(heading(light_turns(settings, kLightAngle))),
        dye(settings[kDye]),
        handspun(settings[kHandspun]),
        sheen(settings[kSheen]),
        unit(facts.unit) {}

  // No silk is quite black, and what is not dyed is a shade of the linen's colour.
  HWY_INLINE Rgb as_silk(const Fragment& fragment, Rgb color) const {
    if (fragment.has_palette()) return fragment.dyes_for(color).blended();
    constexpr Tint kBlackSilk{0.035, 0.03, 0.03};
    const Rgb undyed =
        ramp(linen * linen * 0.12, linen * linen * 0.62, mix(linen, gray(1), 0.85), luma(color));
    return mix(undyed, saturate(color) * 0.96 + kBlackSilk, dye);
  }

  // Twisted strands, from -1 to 1.
  static HWY_INLINE Real strands(const Fragment& fragment, const LaidPiece& stitch) {
    constexpr double kAcross = 1.25;
    constexpr double kTwist = 0.26;
    const Real phase = kAcross * stitch.within.y +
                       (kTwist * dot(fragment.at, stitch.way) / stitch.radius) + 9 * stitch.rank;
    return sine(phase) * resolved(kAcross * fragment.pixel / stitch.radius);
  }

  HWY_INLINE Rgb stitched(const Fragment& fragment, const Sitting& sitting,
                          const TopPiece& top) const {
    const LaidPiece& stitch = top.piece;
    const Rgb photo = sitting.color_at(sitting.tone, 1);
    const Real body = saturate(stitch.height - kRankHeight * stitch.rank);
    // Threads of a few pixels give way to the picture, and so do those of an eye.
    const Real shown = resolved(0.3 * fragment.pixel / stitch.radius);
    const Real own = shown * smoothstep(-0.1, 0.35, body) * (1 - 0.2 * sitting.features);
    const Rgb from_afar = as_silk(fragment, photo);
    const Real whole = pick(sitting.away > -2, 1, own);
    const Rgb yarn =
        fragment.has_palette()
            ? mix(from_afar, fragment.dyes_for(color_of(fragment, stitch)).picked(stitch.rank),
                  whole)
            : as_silk(fragment, worked_color(fragment, stitch, photo, whole));

    const Real across = clamp(stitch.within.y, -1, 1);
    const Real along = clamp(stitch.within.x, -1, 1);
    const Real twist = strands(fragment, stitch);
    // Two stitches meet in the same shade, which anti-aliases their seam.
    const Real off_seam =
        saturate((stitch.height - top.beneath) * stitch.radius / (2.5 * fragment.pixel));
    if (fragment.shows_map()) {
      constexpr double kPaddingShare = 0.3;
      const Real thread = 0.6 * stitch.radius * root(body) * (1 + 0.1 * twist) * off_seam * shown;
      return fragment.mapped({mix(yarn, from_afar, shown * (1 - off_seam)),
                              kPaddingShare * fragment[kPaddingHeight] + thread,
                              yarn_roughness(sheen)});
    }
    const Real round = 0.62 * (root(body) - 0.8) + 0.2 * across * cross(stitch.way, light) +
                       0.13 * (1 - 0.6 * sitting.skin) * along * dot(stitch.way, light) +
                       mix(0.05, 0.16, handspun) * twist;
    const Point slope = fragment.point(kPaddingX);
    const Real padded = relief_light(slope * (-1 / root(1 + dot(slope, slope))), light, 0.65);
    const Real relief = mix(1.15, 0.58, sitting.skin) * (1 - 0.4 * sitting.whites());
    const Rgb lit = shadowed(yarn, relief * (shown * round + 0.22 * padded));

    // Silk shines where it lies across the light, along the crown of each stitch.
    const Real athwart = square(square(cross(stitch.way, light)));
    const Real crown =
        mix(0.3,
            square(body) * saturate(1 - 2.2 * square(along - 0.25 * dot(stitch.way, light))) *
                (1 + 0.4 * twist),
            shown);
    const Rgb silk = screen(
        saturate(lit), (yarn * 1.05 + 0.07) * (sheen * relief * (0.22 + 0.6 * athwart) * crown));
    return mix(silk, from_afar * (1 - 0.2 * relief), shown * (1 - off_seam));
  }

  // In its threads.
  HWY_INLINE Point on_linen(const Fragment& fragment) const {
    return fragment.at * kThreads + two_noises(fragment.at * 0.03, 51) * (0.25 + 0.5 * handspun);
  }

  // The linen frays, and stitches go one by one.
  HWY_INLINE void thin_out(const Fragment& fragment, const LaidPiece& stitch, Real on_thread,
                           Real cover) const {
    constexpr uint32_t kSalt = 52;
    const Real rank = random_at({stitch.rank * kPackingBase, 0}, kSalt).first();
    const Real kept =
        fragment.kept_whole(rank, on_thread, resolved(0.2 * fragment.pixel / stitch.radius));
    fragment.give(Channel::kKept, pick(cover > 0.5, kept, fragment.given(Channel::kKept)));
  }

  // A plain weave, whose threads have the method's lines as their slubs.
  HWY_INLINE Rgb cloth(const Fragment& fragment, const Sitting& sitting) const {
    const FloatPlane& shades = fragment.row.pattern[kLinenShades].values;
    const Point at = on_linen(fragment);
    const Point cell = floor(at);
    const Real weft = sheet_at(shades, {at.x * 0.09 + 17 * cell.y, cell.y});
    const Real warp = sheet_at(shades, {cell.x, at.y * 0.09 + 13 * cell.x});
    const Real over = sine(0.5 * at.x) * sine(0.5 * at.y);
    const Real weft_top = abs(sine(0.5 * at.y)) * (0.62 + 0.38 * over + 0.14 * weft);
    const Real warp_top = abs(sine(0.5 * at.x)) * (0.62 - 0.38 * over + 0.14 * warp);
    const Real slubs = 0.045 * mix(warp, weft, smoothstep(-0.15, 0.15, weft_top - warp_top));
    const Real weave =
        0.42 * (max(weft_top, warp_top) - 0.66) * resolved(kThreads * fragment.pixel) + slubs;
    if (fragment.shows_map())
      return fragment.mapped({linen * (1 + slubs), (weave - slubs) / kThreads, yarn_roughness(0)});
    return shadowed(linen, weave - 0.55 * cast_shadow(fragment, sitting, light, 5.5 * unit));
  }

  HWY_INLINE Coat operator()(const Fragment& fragment, const Sitting& sitting) const {
    constexpr double kOverhang = 6;
    const auto ground = [&]() HWY_ATTR { return cloth(fragment, sitting); };
    if (fragment.thins())
      fragment.give(Channel::kKept,
                    frayed(fragment, on_linen(fragment), kThreads * fragment.pixel));
    if (!sitting.has_subject || !any(sitting.away < kOverhang))
      return on_ground(sitting, 0, ground, ground);
    const TopPiece top = top_piece(fragment, Piece::kStitch);
    const LaidPiece& stitch = top.piece;
    const Real on_thread =
        coverage(stitch.height - kRankHeight * stitch.rank, 2 * fragment.pixel / stitch.radius);
    const Real sewn = max(pick(stitch.height > LaidPiece::kNone, on_thread, 0),
                          smoothstep(-1, -2.5, sitting.away));
    const Real cover = pick(sitting.away < kOverhang, sewn, 0);
    if (fragment.thins()) thin_out(fragment, stitch, on_thread, cover);
    return on_ground(
        sitting, cover, [&]() HWY_ATTR { return stitched(fragment, sitting, top); }, ground);
  }

  Rgb linen;
  Point light;
  Real dye;
  Real handspun;
  Real sheen;
  Real unit;
};

void draw_needlework(const OverlayRow& row, const Settings& settings) {
  shade_portrait(row, settings, Needlework(settings, row.pattern.facts_as<PortraitFacts>()));
}

}  // namespace veneer::lines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer::lines {

HWY_EXPORT(draw_needlework);

const Finish& needlework() {
  static const Finish declaration = in_hoop({"needlework", N_("Needle painting")},
                                            {&kYarnColor, &kDye, &kHandspun, &kSheen, &kLightAngle},
                                            [](const OverlayRow& row, const Settings& settings) {
                                              HWY_DYNAMIC_DISPATCH(draw_needlework)(row, settings);
                                            });
  return declaration;
}

}  // namespace veneer::lines
#endif
