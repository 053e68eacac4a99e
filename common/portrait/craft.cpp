#include "portrait/craft.h"

#include "planes/gaussian.h"
#include "planes/nearby.h"
#include "planes/tones.h"

namespace veneer {

Image piece_colors(const Sitter& sitter) {
  constexpr float kToe = 0.12F;
  const FloatPlane luma = luma_of(sitter.colors);
  const FloatPlane calm = combine([](float skin, float features) { return skin * (1 - features); },
                                  sitter.skin, sitter.maps.features);
  const FloatPlane tones =
      combine([](float own, float soft, float share) { return own + share * (soft - own); },
              softened(sitter.tones), gaussian(sitter.tones, 2.2F), calm);
  Image colors;
  for (const FloatPlane& plane : sitter.colors) {
    const FloatPlane hue =
        combine([](float own, float level) { return (own - level) / (level + kToe); }, plane, luma);
    colors.push_back(
        combine([](float tone, float near, float wider,
                   float share) { return tone + (tone + kToe) * (near + share * (wider - near)); },
                tones, softened(hue), gaussian(hue, sitter.head / 45), calm));
  }
  return colors;
}

FloatPlane piece_widths(const Sitter& sitter, float finest, float boldest) {
  const float on_skin =
      finest + (boldest - finest) * std::clamp(sitter.head / 600 - 0.1F, 0.2F, 0.5F);
  // Fingers, curls and badges are fine too.
  const FloatPlane busy =
      gaussian(combine([](float near, float wider) { return std::abs(near - wider); },
                       gaussian(sitter.tones, 1.5F), gaussian(sitter.tones, 6)),
               4);
  return combine(
      [=](float away, float skin, float features, float detail) {
        const float usual = boldest + skin * (on_skin - boldest);
        const float fineness = std::max(features, 0.85F * smoothstep(0.025F, 0.07F, detail));
        return away < -0.8F ? usual + fineness * (finest - usual) : 0;
      },
      sitter.away, sitter.skin, sitter.maps.features, busy);
}

void put_courses(Courses courses, Pattern& pattern) {
  for (int i = 0; i < kCoursePlanes; ++i) pattern[i] = as_cells(std::move(courses[i]));
}

}  // namespace veneer
