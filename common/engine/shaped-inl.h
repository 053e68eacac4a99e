// Runs a shaped finish's shader over a row. It gives the Coat of a Fragment with a Form.
#if defined(VENEER_SHAPED_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_SHAPED_INL_H
#undef VENEER_SHAPED_INL_H
#else
#define VENEER_SHAPED_INL_H
#endif

#include "engine/shader-inl.h"
#include "engine/shaped.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// What a shader knows about the shape at a pixel. Lengths are in pattern pixels; see Shape.
struct Form {
  Real depth;
  Real outer_depth;
  // The way inwards. It is 1 long, but less down the middle of a stroke.
  Point rise;
  Point tilt;
  Real height;
  Real gauge;
  float usual_gauge;
  // Whether it is a design in several colours, with an outline that is not just the layer's edge.
  bool is_emblem;
  // The layer's own colour, and how far the material's must take its place: on lettering that is
  // all black, gray or white, and on a photograph's rim, which counts as black.
  Rgb color;
  Real blank;
  // From -1 where the shape is pressed in, to 1 where it stands out. `tilt` and `height` are for 1.
  Real relief;

  // From 0 on a stroke that is too thin to show any form, to 1.
  HWY_INLINE Real roomy(Real pixel) const {
    constexpr Span kGaugeInPixels{0.6, 2.4};
    return smoothstep(kGaugeInPixels, gauge / max(pixel, 0.5));
  }
};

HWY_INLINE bool has_plane(const Fragment& fragment, int plane) {
  return fragment.row.planes[plane] != nullptr;
}

HWY_INLINE Form form_at(const Fragment& fragment, const ShapeFacts& facts, Rgb color, Real relief) {
  constexpr double kHairline = 0.5;
  constexpr Span kColorless{kColoredAbove, kColorlessBelow};
  const Point tilt = fragment.point(kShapeTiltX);
  const Real rim =
      has_plane(fragment, kShapePicture) ? fragment.in_cell(kShapeIsRim, floor(fragment.at)) : 0;
  const Real colorless = facts.has_several_colors ? 0 : smoothstep(kColorless, colorfulness(color));
  return {fragment[kShapeDepth],
          fragment[has_plane(fragment, kShapeOuterDepth) ? kShapeOuterDepth : kShapeDepth],
          fragment.point(kShapeRiseX),
          tilt * (1 / max(length(tilt), 1)),
          root(fragment[kShapeSquaredHeight]),
          max(fragment.in_cell(kShapeGauge, floor(fragment.at)), kHairline),
          facts.usual_gauge,
          facts.has_several_colors && (facts.is_cut_out || has_plane(fragment, kShapeGroundGain)),
          color * (1 - rim),
          max(colorless, rim),
          relief};
}

// How much of the pixel is the shape, and not the plain ground around it.
HWY_INLINE Real share_off_ground(const Fragment& fragment, Rgb ground, float tolerance) {
  const Rgb gap = fragment.photo - ground;
  const Real apart = fused(max(max(abs(gap.r), abs(gap.g)), abs(gap.b)), 255, -tolerance);
  return saturate(max(apart * fragment[kShapeGroundGain], fragment[kShapeSolid]));
}

// The same for a shadow or a glow around it.
HWY_INLINE Real share_off_halo(const Fragment& fragment) {
  if (!has_plane(fragment, kShapeHalo)) return 1;
  const Real depth =
      fragment[has_plane(fragment, kShapeOuterDepth) ? kShapeOuterDepth : kShapeDepth];
  // Half a pixel more, or the shape's old colour would show along its edge.
  const Real outside = 1 - coverage(fused(fragment.pixel, 0.5, depth), fragment.pixel);
  return 1 - outside * saturate(2 * fragment[kShapeHalo]);
}

template <class Shader>
HWY_INLINE Coat coat_with_photo(const Fragment& fragment, const ShapeFacts& facts, Rgb color,
                                Real relief, const Shader& shader) {
  const OverlayRow& row = fragment.row;
  if (row.underlay.empty()) return shader(fragment, form_at(fragment, facts, color, relief));
  // The rim stands above the photograph, and shades its edge.
  constexpr double kRimShadow = 0.35;
  const Real inside = fragment[kShapePicture];
  const Real lit = saturate(inside * (1 / rim_shadow_width(facts)));
  const Rgb photo = color_in(row.underlay, fragment.x) *
                    (fragment.shows_map() ? 1 : 1 - kRimShadow * square(1 - lit));
  const Real share = coverage(inside, fragment.pixel);
  if (!any(share < 1)) return {photo};
  const Real kept_of_photo = fragment.thins() ? fragment.given(Channel::kKept) : 1;
  const Coat rim = shader(fragment, form_at(fragment, facts, color, relief));
  if (fragment.thins())
    fragment.give(Channel::kKept, pick(share > 0, kept_of_photo, fragment.given(Channel::kKept)));
  return {blend(rim.color, photo, share), pick(share > 0, 1, rim.cover)};
}

template <class Shader>
HWY_INLINE Rgb shape_on_layer(const Fragment& fragment, const ShapeFacts& facts, Real relief,
                              const Shader& shader) {
  const bool has_ground = has_plane(fragment, kShapeGroundGain);
  Rgb ground = Rgb{facts.ground[0], facts.ground[1], facts.ground[2]} * (1.0 / 255);
  if (has_plane(fragment, kShapeShadingRed))
    ground = ground + fragment.color(kShapeShadingRed) * (1.0 / 255);
  const Real share =
      has_ground ? share_off_ground(fragment, ground, facts.tolerance) : share_off_halo(fragment);
  const Rgb beside = fragment.bare(fragment.photo);
  if (!any(share > 0)) return beside;
  const Rgb own = has_ground ? saturate(ground + (fragment.photo - ground) * (1 / max(share, 1e-3)))
                             : fragment.photo;
  const Coat coat = coat_with_photo(fragment, facts, own, relief, shader);
  const Rgb color = saturate(coat.color);
  if (has_ground)
    return blend(beside, mix(fragment.bare(ground), color, share * coat.cover),
                 pick(share > 0, 1, 0));
  const Real clear = is_data(fragment.row.showing.map)  ? 0
                     : has_plane(fragment, kShapeClear) ? saturate(fragment[kShapeClear])
                                                        : Real(facts.is_cut_out ? 1 : 0);
  fragment.give(Channel::kCover, min(1 - clear * share * (1 - coat.cover), 1));
  return blend(beside, mix(color, beside, (1 - clear) * (1 - coat.cover)), share);
}

// With `kIsGroundToo` the shader also draws all that lies around the shape.
template <bool kIsGroundToo = false, class Shader>
HWY_INLINE void shade_shape(const OverlayRow& row, const Settings& settings, const Shader& shader) {
  const ShapeFacts& facts = row.pattern.facts_as<ShapeFacts>();
  const Real relief = settings[kRelief];
  shade(row, [&](const Fragment& fragment) HWY_ATTR {
    if constexpr (kIsGroundToo)
      return coat_with_photo(fragment, facts, fragment.photo, relief, shader).color;
    return shape_on_layer(fragment, facts, relief, shader);
  });
  // Inside the rim, the levels are exactly those of a tile that the inner finish draws alone.
  for (std::size_t c = 0; c < row.underlay.size(); ++c) {
    for (int x = 0; x < row.count; x += kLanes) {
      const Mask is_photo = load(row.planes[kShapePicture] + x) > rim_shadow_width(facts);
      store(pick(is_photo, load(row.underlay[c] + x), load(row.color[c] + x)), row.color[c] + x);
    }
  }
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
