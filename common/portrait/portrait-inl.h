// Runs a portrait's shader over a row. It gives the Coat of a Fragment with a Sitting.
#if defined(VENEER_PORTRAIT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_PORTRAIT_INL_H
#undef VENEER_PORTRAIT_INL_H
#else
#define VENEER_PORTRAIT_INL_H
#endif

#include "engine/shader-inl.h"
#include "portrait/portrait.h"
#include "shading/sheet-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// What a shader knows about the sitter at a pixel. See Sitter.
struct Sitting {
  // The share of the pixel that is the subject.
  Real share;
  // The photo without the old ground, and its tone.
  Rgb color;
  Real tone;
  Real skin;
  Real features;
  Real away;
  // If not, the subject is to be drawn alone, and the Coat's cover says where it is.
  bool has_ground;
  // If not, the ground is to be drawn alone.
  bool has_subject;

  // 1 where the photo has a hue that skin may have, also far from any face.
  HWY_INLINE Real warmth() const {
    return smoothstep(0.01, 0.06, min(color.r - color.g, 2 * (color.g - color.b) + 0.04));
  }
  // 1 on teeth and the whites of eyes, where any mark is a blemish.
  HWY_INLINE Real whites() const { return features * smoothstep(0.6, 0.85, tone); }

  // The photo's colour at another tone. `richness` 1 keeps its saturation.
  HWY_INLINE Rgb color_at(Real level, Real richness) const {
    constexpr double kToe = 0.12;
    return chroma(color) * chroma_gain(richness, luma(color), level, kToe) + level;
  }
};

HWY_INLINE int first_sitter_plane(const OverlayRow& row) {
  return static_cast<int>(row.planes.size()) - kSitterPlanes;
}

HWY_INLINE Real away_at(const Fragment& fragment, Point at) {
  return between_cells(fragment.row.pattern[first_sitter_plane(fragment.row) + kAway].values, at);
}

// From 0 to 1: the shadow that the subject casts on the ground, so many pattern pixels long. It
// goes with the subject, so that it also falls on what is put between them.
HWY_INLINE Real cast_shadow(const Fragment& fragment, const Sitting& sitting, Point light,
                            Real length) {
  if (!sitting.has_subject || fragment.shows_map() || !any(sitting.away < 2.2 * length)) return 0;
  const Real beyond = away_at(fragment, fragment.at + light * length) / length;
  return max(smoothstep(1.1, -0.6, beyond), 0.55 * smoothstep(0.7, -0.2, sitting.away / length));
}

HWY_INLINE Sitting sitting_at(const Fragment& fragment, const PortraitFacts& facts,
                              bool has_ground) {
  const int first = first_sitter_plane(fragment.row);
  const Rgb weighed = fragment.photo * fragment.color(first + kMatteRed);
  const Real share = saturate(weighed.r + weighed.g + weighed.b + fragment[first + kMatteOffset]);
  const Real away = fragment[first + kAway];
  // Marks may reach a little beyond the outline, so the subject's colours do too.
  constexpr double kOverhang = 24;
  Rgb color = fragment.photo;
  if (any(pick(away < kOverhang, share, 1) < 1)) {
    const auto inner = [&](int plane) HWY_ATTR {
      return between_cells(fragment.row.pattern[first + plane].values, fragment.at * 0.5);
    };
    const Rgb further{inner(kInnerRed), inner(kInnerGreen), inner(kInnerBlue)};
    color = blend(further, color, pick(away < kOverhang, smoothstep(0.55, 1, share), 1));
  }
  const ToneCurve& curve = facts.curve;
  const Real t = saturate((luma(color) - curve.black) * (1 / (curve.white - curve.black)));
  const Real tone = fused(t / fused(1 - t, curve.bend, t), fragment[first + kExposureGain],
                          fragment[first + kExposureOffset]);
  const Real skin = saturate(fragment[first + kSkin]);
  const Real features = saturate(fragment[first + kFeatures]);
  // A beard is not retouched.
  const Real soft = fragment[first + kSoftTone];
  const Real retouched = 0.55 * skin * (1 - features) * smoothstep(0.2, 0.45, soft);
  return {share, color,      saturate(mix(tone, soft, retouched)),        skin, features,
          away,  has_ground, !fragment.leaves_out(Channel::kSubjectMarks)};
}

// For a shader that was drawn in an earlier pass: only the share, and that only if it is needed.
// Its edge is `blur` pattern pixels wide.
HWY_INLINE Sitting outline_alone(const Fragment& fragment, bool has_ground, Real blur) {
  const bool has_subject = !fragment.leaves_out(Channel::kSubjectMarks);
  const bool is_needed = !has_ground || fragment.thins() || fragment.is_asked(Channel::kSubject) ||
                         fragment.is_asked(Channel::kSubjectMarks);
  const Real share = is_needed && has_subject ? coverage(-away_at(fragment, fragment.at), blur) : 0;
  return {share, gray(0), 0, 0, 0, 0, has_ground, has_subject};
}

// The subject over the shader's own ground. Each is drawn only where it shows.
template <class Subject, class DrawGround>
HWY_INLINE Coat on_ground(const Sitting& sitting, Real cover, const Subject& subject,
                          const DrawGround& ground) {
  if (!sitting.has_subject) cover = 0;
  const Rgb own = any(cover > 0) ? saturate(subject()) : gray(0);
  if (!sitting.has_ground) return {own, cover};
  return {any(cover < 1) ? blend(saturate(ground()), own, cover) : own, cover};
}

// `sitting_of` gives a Fragment's Sitting.
template <class SittingOf, class Shader>
HWY_INLINE void shade_portrait(const OverlayRow& row, const Settings& settings,
                               const SittingOf& sitting_of, const Shader& shader) {
  const Backdrop asked = settings[kGround];
  // A result without alpha keeps the material.
  const bool is_clear = asked == Backdrop::kClear && row.channel(Channel::kCover) != nullptr;
  const bool is_bare =
      asked == Backdrop::kPhoto || (asked == Backdrop::kClear && is_data(row.showing.map));
  const bool has_ground = !is_bare && !is_clear;
  shade(row, [&](const Fragment& fragment) HWY_ATTR {
    const Sitting sitting = sitting_of(fragment, has_ground);
    fragment.give(Channel::kSubject, sitting.share);
    const Coat coat = shader(fragment, sitting);
    fragment.give(Channel::kSubjectMarks, coat.cover);
    if (has_ground) return coat.color;
    if (fragment.is_asked(Channel::kCover)) {
      const Real kept = fragment.given(Channel::kCover);
      fragment.give(Channel::kCover,
                    min(is_clear ? kept * coat.cover : mix(1, kept, coat.cover), 1));
    }
    return is_clear ? coat.color : blend(fragment.bare(fragment.photo), coat.color, coat.cover);
  });
}

template <class Shader>
HWY_INLINE void shade_portrait(const OverlayRow& row, const Settings& settings,
                               const Shader& shader) {
  const auto& facts = row.pattern.facts_as<PortraitFacts>();
  const auto sitting_of = [&](const Fragment& fragment, bool has_ground)
                              HWY_ATTR { return sitting_at(fragment, facts, has_ground); };
  shade_portrait(row, settings, sitting_of, shader);
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
