#include "portrait/skin.h"

#include "planes/gaussian.h"
#include "planes/histogram.h"
#include "planes/nearby.h"
#include "planes/relief.h"
#include "planes/tones.h"
#include "shapes/areas.h"

namespace veneer {

FloatPlane find_skin(const Image& colors, const FaceMaps& maps, const FloatPlane& subject,
                     float head) {
  const FloatPlane faces = halved(maps.faces);
  const FloatPlane cheeks =
      combine([](float face, float features) { return face * (1 - features); }, faces,
              halved(maps.features));
  const float scale = head / 2;
  Image small;
  for (const FloatPlane& plane : colors) small.push_back(gaussian(halved(plane), scale / 110));
  const FloatPlane luma = luma_of(small);
  const Histogram lumas(luma, cheeks);
  if (lumas.empty()) return FloatPlane(subject.size());

  FloatPlane alike =
      combine([darkest = lumas.quantile(0.12) + 0.01F](
                  float own, float share) { return smoothstep(0.3F, 0.6F, own / darkest) * share; },
              luma, halved(subject));
  // Hues are the shares of red and of green, which shading hardly changes.
  for (const int c : {0, 1}) {
    const FloatPlane hue = combine(
        [](float own, float r, float g, float b) { return (own + 0.02F) / (r + g + b + 0.06F); },
        small[c], small[0], small[1], small[2]);
    const Histogram hues(hue, cheeks);
    const float low = hues.quantile(0.06);
    const float high = hues.quantile(0.94);
    assign(
        alike,
        [middle = (low + high) / 2, half = (high - low) / 2 + 0.006F](float so_far, float own) {
          return so_far * smoothstep(3.1F, 1.9F, std::abs(own - middle) / half);
        },
        alike, hue);
  }
  const FloatPlane sharp = halved(luma_of(colors));
  const FloatPlane roughness =
      combine([](float texture, float around) { return texture / (around + 0.08F); },
              gaussian(combine([](float own, float near) { return std::abs(own - near); }, sharp,
                               gaussian(sharp, std::max(scale / 90, 0.8F))),
                       scale / 35),
              gaussian(luma, scale / 35));
  assign(
      alike,
      [usual = Histogram(roughness, cheeks).quantile(0.6) + 0.004F](float so_far, float own,
                                                                    float face) {
        return std::max(so_far * smoothstep(2.8F, 1.6F, own / usual), face);
      },
      alike, roughness, faces);

  // In a colour photo the hue tells an arm too, though a sleeve parts it from the face.
  const bool is_colored =
      Histogram(combine([](float r, float b) { return std::abs(r - b); }, small[0], small[2]),
                cheeks)
          .quantile(0.5) > 0.06F;
  const Areas areas = areas_above(gaussian(alike, scale / 26), 0.5F);
  std::vector<double> on_faces(areas.count);
  std::vector<double> sizes(areas.count);
  for (const Run& run : areas.runs) {
    on_faces[run.area] += run.sum_of(faces);
    sizes[run.area] += run.length();
  }
  FloatPlane skin(faces.size());
  for (const Run& run : areas.runs) {
    const bool is_limb = is_colored && sizes[run.area] > scale * scale / 16;
    run.fill(skin, on_faces[run.area] > 0 || is_limb ? 1 : 0);
  }
  return doubled(gaussian(skin, std::max(scale / 70, 1.0F)), subject.size());
}

}  // namespace veneer
