// Runs a finish's shader over a row. A shader is made from the settings, and gives a Fragment's
// colour.
#if defined(VENEER_SHADER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_SHADER_INL_H
#undef VENEER_SHADER_INL_H
#else
#define VENEER_SHADER_INL_H
#endif

#include "engine/row.h"
#include "shading/color-inl.h"
#include "shading/palette-inl.h"
#include "shading/tiled-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// A material without its light.
struct Surface {
  Rgb color;
  // In pattern pixels above the ground. See Pattern::relief.
  Real height;
  // From 0 for a mirror to 1.
  Real roughness;
};

// Where the light comes from, in turns. It swings to either side in a sweep.
HWY_INLINE Real light_turns(const Settings& settings, const Key<float>& angle) {
  constexpr float kSwing = 0.1F;
  return settings[angle] / 360 + kSwing * settings.tilt();
}

// What a shader knows about a pixel of the result.
struct Fragment {
  Rgb photo;
  // Its centre, in pattern pixels.
  Point at;
  // Its width, in pattern pixels. Edges are spread over this, and finer things must fade.
  Real pixel;
  const OverlayRow& row;
  int x;

  // From -0.5 to 0.5 across the picture, and down it. Along an axis that wraps it has no centre.
  HWY_INLINE Point from_centre() const {
    const Size size = row.pattern[0].values.size();
    const Size period = row.place.period;
    return {period.width > 0 ? 0 : at.x * (1.0 / size.width) - 0.5,
            period.height > 0 ? 0 : at.y * (1.0 / size.height) - 0.5};
  }
  // `at`, for the noises and waves of a finish that can be seamless.
  HWY_INLINE Position position() const { return on_tile(at, row.place.period); }
  // A way from some origin. Along an axis that wraps it comes back to 0, as a sine does.
  HWY_INLINE Point round_tile(Point way) const {
    const auto round = [](Real along, int period) HWY_ATTR {
      return period > 0 ? sine(along * (1.0 / period)) * (period / 6.2832) : along;
    };
    return {round(way.x, row.place.period.width), round(way.y, row.place.period.height)};
  }
  // A plane of the pattern, smoothly enlarged.
  HWY_INLINE Real operator[](int plane) const { return load(row.planes[plane] + x); }
  // Two planes in a row, and three.
  HWY_INLINE Point point(int plane) const { return {(*this)[plane], (*this)[plane + 1]}; }
  HWY_INLINE Rgb color(int plane) const {
    return {(*this)[plane], (*this)[plane + 1], (*this)[plane + 2]};
  }
  // One pixel of a plane, as it is.
  HWY_INLINE Real in_cell(int plane, Point cell) const {
    return look_up(row.pattern[plane].values, cell);
  }
  // The photo through the ToneMap whose gain is this plane and whose offset is the next.
  HWY_INLINE Real tone(int plane) const {
    return saturate(fused(luma(photo), (*this)[plane], (*this)[plane + 1]));
  }

  // If so, the shader returns `mapped` of its surface, and lights nothing.
  HWY_INLINE bool shows_map() const { return HWY_UNLIKELY(row.showing.map != Map::kPicture); }
  HWY_INLINE Rgb mapped(const Surface& surface) const {
    if (row.showing.map == Map::kRoughness) return gray(surface.roughness);
    if (row.showing.map != Map::kHeight) return surface.color;
    return gray(fused(surface.height, 0.5 * row.scale / row.showing.relief, 0.5));
  }
  // What shows where the material leaves a colour as it is. See ground_of in maps.h.
  HWY_INLINE Rgb bare(Rgb color) const { return mapped({color, 0, 1}); }

  HWY_INLINE bool has_palette() const { return !row.pattern.palette.empty(); }
  HWY_INLINE Dyes dyes_for(Rgb color) const { return dyes_of(row.pattern.palette, color); }

  HWY_INLINE bool is_asked(Channel channel) const { return row.channel(channel) != nullptr; }
  HWY_INLINE void give(Channel channel, Real value) const {
    if (is_asked(channel)) store(value, row.channel(channel) + x);
  }
  // For a channel that is asked for: what it holds so far.
  HWY_INLINE Real given(Channel channel) const { return load(row.channel(channel) + x); }
  HWY_INLINE int left_out(Channel part) const {
    return row.left_out.cover == part ? row.left_out.count : 0;
  }
  HWY_INLINE bool leaves_out(Channel part) const { return left_out(part) > 0; }

  // Where the material thins out, a shader with marks of its own gives Channel::kKept, which
  // averages the presence. See also Finish::flakes_off.
  HWY_INLINE bool thins() const { return row.presence != nullptr; }
  HWY_INLINE Real presence() const { return load(row.presence + x); }
  // What is kept of a mark that stays or goes as a whole, by its `rank`, which lies evenly between
  // 0 and 1. `body` is the share of the pixel that it covers, and `shown` how far it is resolved.
  HWY_INLINE Real kept_whole(Real rank, Real body, Real shown) const {
    constexpr double kFading = 0.004;
    constexpr Span kGapsClose{0.7, 1};
    const Real there = presence();
    const Real stays = saturate((there * (1 + kFading) - rank) * (1 / kFading));
    return mix(there, stays * mix(body, 1, smoothstep(kGapsClose, there)), shown);
  }
};

struct Coat {
  Rgb color;
  // Where this is below 1, what lies beside the shape or the subject shows through.
  Real cover = 1;
};

// Unlike mix it gives exactly `to` at 1, so that a shader may skip `from` where no pixel needs it.
HWY_INLINE Rgb blend(Rgb from, Rgb to, Real share) { return from * (1 - share) + to * share; }

// From rows of levels, gray or RGB.
HWY_INLINE Rgb color_in(std::span<float* const> rows, int x) {
  const bool is_gray = rows.size() == 1;
  return Rgb{load(rows[0] + x), load(rows[is_gray ? 0 : 1] + x), load(rows[is_gray ? 0 : 2] + x)} *
         (1.0 / 255);
}

HWY_INLINE Fragment fragment_at(const OverlayRow& row, int x, Rgb photo) {
  const Placement& place = row.place;
  const Point at{(counting_from(place.x + x) + 0.5) * place.step_x + place.margin.width,
                 Real((row.y + 0.5) * place.step_y) + place.margin.height};
  return {photo, at, HWY_MAX(place.step_x, place.step_y), row, x};
}

template <class Shader>
HWY_INLINE void shade(const OverlayRow& row, const Shader& shader) {
  const bool is_gray = row.color.size() == 1;
  float* const red = row.color[0];
  float* const green = row.color[is_gray ? 0 : 1];
  float* const blue = row.color[is_gray ? 0 : 2];
  const Placement place = row.place;
  const Real down = Real((row.y + 0.5) * place.step_y) + place.margin.height;
  const Real pixel = HWY_MAX(place.step_x, place.step_y);
  for (int x = 0; x < row.count; x += kLanes) {
    if (!any(load(row.opacity + x) > 0)) continue;
    const Rgb photo = color_in(row.color, x);
    const Point at{(counting_from(place.x + x) + 0.5) * place.step_x + place.margin.width, down};
    const Rgb result = saturate(shader(Fragment{photo, at, pixel, row, x})) * 255;
    store(result.r, red + x);
    store(result.g, green + x);
    store(is_gray ? min(luma(result), 255) : result.b, blue + x);
  }
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
