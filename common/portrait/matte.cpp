#include "portrait/matte.h"

#include <numeric>

#include "engine/subject_parameters.h"
#include "paths/filling.h"
#include "paths/path_data.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"
#include "planes/relief.h"
#include "portrait/color_sort.h"
#include "shapes/areas.h"

namespace veneer {
namespace {

FloatPlane everywhere(Size size, float value) {
  FloatPlane plane = unfilled_plane(size);
  assign(plane, [value] { return value; });
  return plane;
}

FloatPlane hardened(const FloatPlane& mask) {
  return combine([](float share) { return smoothstep(0.35F, 0.65F, share); }, mask);
}

// Makes the step from 0 to 1 so many times as steep, with its middle at `middle`.
void steepen(ColorFit& fit, float times, float middle) {
  for (int i = 0; i < 4; ++i) {
    assign(
        fit.terms[i],
        [times, shift = i == 3 ? 0.5F - times * middle : 0](float term) {
          return times * term + shift;
        },
        fit.terms[i]);
  }
}

// The true edge lies within about `doubt` pixels of the mask's. Where the colours on its two sides
// are clearly apart, they decide. Elsewhere the mask only leans on the nearest edge.
ColorFit fit_edge(const Image& colors, const FloatPlane& mask, float doubt, float unit) {
  const FloatPlane hard = hardened(mask);
  const FloatPlane around = gaussian(hard, doubt);
  const FloatPlane is_sure = combine(
      [](float own, float near) { return smoothstep(0.72F, 0.9F, own > 0.5F ? near : 1 - near); },
      hard, around);
  ColorFit sides = fit_to_colors(colors, hard, is_sure, 1.5F * doubt);
  steepen(sides, 1.7F, 0.55F);
  ColorFit fit =
      fit_to_colors(colors, gaussian(hard, 1.5F * unit), everywhere(mask.size(), 1), 4 * unit);
  steepen(fit, 4.5F, 0.57F);
  const FloatPlane trust = softened(combine(
      [](float quality, float near) {
        return smoothstep(0.66F, 0.88F, quality) * smoothstep(0.49F, 0.42F, std::abs(near - 0.5F));
      },
      sides.quality, around));
  for (int i = 0; i < 4; ++i) {
    assign(
        fit.terms[i],
        [](float own, float other, float share) { return own + share * (other - own); },
        gaussian(fit.terms[i], 1.5F * unit), sides.terms[i], trust);
  }
  return fit;
}

// The wall shows between loose curls, further in than the edge's own fit looks. Ears are left
// alone.
FloatPlane without_gaps_in_hair(const Image& colors, const FloatPlane& mask,
                                const FloatPlane& faces, float unit) {
  const float doubt = 26 * unit;
  const FloatPlane around = gaussian(mask, doubt);
  const FloatPlane is_sure = combine(
      [](float own, float near) {
        return own > 0.5F ? smoothstep(0.85F, 0.97F, near) : smoothstep(0.5F, 0.35F, near);
      },
      mask, around);
  const ColorFit sides = fit_to_colors(colors, mask, is_sure, 1.5F * doubt);
  // A steep fit means that the two sides are nearly of one colour.
  const FloatPlane qualities = combine(
      [](float quality, float r, float g, float b) {
        return r * r + g * g + b * b < 30 && std::abs(r + g + b) < 4 ? quality : 0;
      },
      sides.quality, sides.terms[0], sides.terms[1], sides.terms[2]);
  return combine(
      [](float own, float by_color, float quality, float near, float on_face, float by_head) {
        const bool is_hair = on_face < 0.04F && by_head > 0.002F;
        return is_hair && near < 0.97F && quality > 0.72F && by_color < 0.55F ? 0 : own;
      },
      mask, sides.applied_to(colors), qualities, around, gaussian(faces, doubt),
      gaussian(faces, 4 * doubt));
}

// Without crumbs, and without pinholes.
FloatPlane tidied(FloatPlane mask, double least_area) {
  for (const float outside : {0.0F, 1.0F}) {
    const Areas areas = areas_above(
        combine([outside](float share) { return std::abs(share - outside); }, mask), 0.5F);
    std::vector<double> sizes(areas.count);
    for (const Run& run : areas.runs) sizes[run.area] += run.length();
    for (const Run& run : areas.runs) {
      if (sizes[run.area] < (outside == 0 ? least_area : least_area / 8)) run.fill(mask, outside);
    }
  }
  return mask;
}

FloatPlane snapped(const std::string& path_data, const Image& colors, float unit) {
  const Size size = colors[0].size();
  const FloatPlane drawn =
      filled(scaled(parse_path_data(path_data), size.width, size.height), size);
  double area = 0;
  for (int y = 0; y < size.height; ++y)
    area += std::accumulate(drawn[y], drawn[y] + size.width, 0.0);
  // A small one is drawn with more care, and has no room for a wide band.
  const float widest = std::min(34 * unit, 0.1F * static_cast<float>(std::sqrt(area)));
  return tidied(sorted_by_color(colors, drawn, widest, 0), area / 200);
}

}  // namespace

Matte find_matte(const Image& colors, const People& people, const FloatPlane& faces,
                 const Settings& settings) {
  const Size size = half_of(colors[0].size());
  const float unit = unit_of(size);
  Image small;
  for (const FloatPlane& plane : colors) small.push_back(halved(plane));
  const bool has_people = !people.outline.empty();
  const bool adds = !parse_path_data(settings[kSubjectAdd]).empty();
  const bool removes = !parse_path_data(settings[kSubjectRemove]).empty();
  const auto most = [](float a, float b) { return std::max(a, b); };

  FloatPlane mask = everywhere(size, people.is_cut_out || (!has_people && !adds) ? 1 : 0);
  if (has_people && !people.is_cut_out) {
    // The mesh runs a little beyond a cheek, so only the inside of a face is certain.
    const FloatPlane inner_faces =
        combine([](float near) { return smoothstep(0.85F, 0.98F, near); },
                gaussian(halved(faces), 8 * unit));
    // The network's outline bridges the gaps between fingers, and beside a neck.
    const FloatPlane sorted =
        sorted_by_color(small, hardened(resized(people.outline, size)), 50 * unit, 0.84F);
    mask = tidied(combine(most, sorted, inner_faces), 4000.0 * unit * unit);
    mask = without_gaps_in_hair(small, mask, inner_faces, unit);
  }
  if (adds) assign(mask, most, mask, snapped(settings[kSubjectAdd], small, unit));
  if (removes) {
    assign(
        mask, [](float own, float ground) { return std::min(own, 1 - ground); }, mask,
        snapped(settings[kSubjectRemove], small, unit));
  }

  const bool has_edge = removes || (!people.is_cut_out && (has_people || adds));
  Matte matte{has_edge ? fit_edge(small, mask, 9 * unit, unit)
                       : ColorFit{{FloatPlane(size), FloatPlane(size), FloatPlane(size),
                                   everywhere(size, 1.5F)}},
              {},
              has_people || adds || removes};
  ColorFit large;
  for (int i = 0; i < 4; ++i) large.terms[i] = doubled(matte.fit.terms[i], colors[0].size());
  matte.share = large.applied_to(colors);
  if (people.is_cut_out)
    assign(matte.share, std::multiplies<>(), matte.share,
           resized(people.outline, colors[0].size()));
  return matte;
}

}  // namespace veneer
