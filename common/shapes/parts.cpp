#include "shapes/parts.h"

#include <cmath>

#include "planes/nearby.h"
#include "shapes/areas.h"
#include "shapes/levels.h"

namespace veneer {
namespace {

// Compares a few thousand pixels from well inside the shape.
void compare_colors(Figure& figure) {
  constexpr float kVisible = 10;
  constexpr float kAnotherColor = 70;
  constexpr double kLeastShare = 0.004;
  const FloatPlane inner = least_nearby(figure.coverage);
  // Where a shape is cropped tight, its faint edge lies along the border and passes for a colour.
  const Rect within = Rect::of(inner.size()).grown(figure.ground ? -1 : 0);
  const std::vector<Levels> samples = samples_of(figure.colors, [&](int x, int y) {
    return inner[y][x] > 0.9F && !intersect({x, y, 1, 1}, within).empty();
  });
  if (samples.empty()) return;
  const Levels usual = median_of(samples);
  const auto [least, most] = std::minmax_element(usual.begin(), usual.end());
  figure.colorfulness = (*most - *least) / 255;
  figure.lightness = *most / 255;
  const auto share_beyond = [&](float gap) {
    return static_cast<double>(
               std::count_if(samples.begin(), samples.end(),
                             [&](Levels own) { return difference(own, usual) > gap; })) /
           static_cast<double>(samples.size());
  };
  figure.is_varied = share_beyond(kVisible) > 0;
  figure.has_several_colors = share_beyond(kAnotherColor) > kLeastShare;
}

// The most that any channel changes within two pixels.
FloatPlane contrast_of(const Image& colors) {
  FloatPlane contrast(colors[0].size());
  for (const FloatPlane& channel : colors) {
    assign(
        contrast, [](float own, float most, float least) { return std::max(own, most - least); },
        contrast, most_nearby(most_nearby(channel)), least_nearby(least_nearby(channel)));
  }
  return contrast;
}

// Away from sharp edges a drawing is flat or evenly graded, and a photograph is not. `strongest` is
// the greatest contrast near each pixel.
void find_photographs(const FloatPlane& strongest, Figure& figure) {
  constexpr float kEdge = 60;
  constexpr float kTexture = 0.35F;
  constexpr double kLeastTextured = 0.2;
  // Among many edges less texture is enough.
  constexpr double kEdgeWeight = 0.12;
  // In pixels: a small letter is no photograph, however noisy it is.
  constexpr double kLeastTexture = 300;
  const FloatPlane soft = softened(channel_mean(figure.colors));
  const FloatPlane inner = least_nearby(least_nearby(least_nearby(
      combine([](float covered) { return covered > 0.5F ? 1.0F : 0.0F; }, figure.coverage))));
  const FloatPlane calm = combine(
      [](float own, float is_inner) { return own < kEdge ? is_inner : 0; }, strongest, inner);
  const FloatPlane textured =
      combine([](float own, float softer,
                 float is_calm) { return std::abs(own - softer) > kTexture ? is_calm : 0; },
              soft, softened(softened(soft)), calm);

  const Areas parts = areas_above(figure.coverage, 0.5F);
  std::vector<double> sizes(parts.count);
  std::vector<double> texture(parts.count);
  std::vector<double> plainness(parts.count);
  for (const Run& run : parts.runs) {
    const double calm_count = run.sum_of(calm);
    sizes[run.area] += run.length();
    texture[run.area] += run.sum_of(textured);
    plainness[run.area] += calm_count - kEdgeWeight * (run.sum_of(inner) - calm_count);
  }
  for (const Run& run : parts.runs) {
    if (texture[run.area] < std::max(kLeastTextured * plainness[run.area], kLeastTexture)) continue;
    if (figure.photo_area == 0) figure.photographic = FloatPlane(soft.size());
    figure.photo_area = std::max(figure.photo_area, sizes[run.area]);
    run.fill(figure.photographic, 1);
  }
}

// A faint edge beside a strong one may be only its ringing, as JPEG leaves it.
void find_walls_and_photographs(Figure& figure) {
  const FloatPlane contrast = contrast_of(figure.colors);
  const FloatPlane near = most_nearby(most_nearby(halved(contrast)));
  // Ink on a photographed sheet has the sheet's grain.
  if (!figure.ground || figure.ground->shading.empty())
    find_photographs(doubled(near, contrast.size()), figure);
  const FloatPlane strongest =
      doubled(doubled(most_nearby(most_nearby(halved(near))), near.size()), contrast.size());
  figure.wall_trust =
      combine([](float own, float most) { return (own + 1) / (std::max(own, most) + 1); }, contrast,
              strongest);
  if (figure.photo_area == 0) return;
  assign(
      figure.wall_trust, [](float trust, float is_photo) { return trust * (1 - is_photo); },
      figure.wall_trust, figure.photographic);
}

}  // namespace

void tell_parts_apart(Figure& figure) {
  compare_colors(figure);
  if (figure.is_varied) find_walls_and_photographs(figure);
}

}  // namespace veneer
