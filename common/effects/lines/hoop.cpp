#include "effects/lines/hoop.h"

#include "effects/lines/arguments.h"
#include "effects/lines/long_stitches.h"
#include "effects/lines/stitching.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"

namespace veneer::lines {
namespace {

// The sitter's tones, with hues that are smoothed over the skin, where a stray one would be a
// blemish.
Image yarn_colors(const Sitter& sitter) {
  constexpr float kRichness = 1;
  constexpr float kToe = 0.12F;
  const FloatPlane luma = luma_of(sitter.colors);
  const FloatPlane calm = combine([](float skin, float features) { return skin * (1 - features); },
                                  sitter.skin, sitter.maps.features);
  const FloatPlane tones =
      combine([](float own, float soft, float share) { return own + share * (soft - own); },
              softened(sitter.tones), gaussian(sitter.tones, 2.2F), calm);
  Image yarn;
  for (const FloatPlane& plane : sitter.colors) {
    const FloatPlane hue =
        combine([](float own, float level) { return (own - level) / (level + kToe); }, plane, luma);
    yarn.push_back(combine(
        [](float tone, float near, float wider, float share) {
          return tone + kRichness * (tone + kToe) * (near + share * (wider - near));
        },
        tones, softened(hue), gaussian(hue, sitter.head / 45), calm));
  }
  return yarn;
}

// Skin is sewn with finer thread than hair and clothes, and the features with the finest.
FloatPlane thread_widths(const Sitter& sitter) {
  constexpr float kBoldest = 4.6F;
  constexpr float kFinest = 1.9F;
  const float on_skin = std::clamp(sitter.head / 85, 2.4F, 3.7F);
  // So are fingers, curls and badges, where the picture is busy.
  const FloatPlane busy =
      gaussian(combine([](float near, float wider) { return std::abs(near - wider); },
                       gaussian(sitter.tones, 1.5F), gaussian(sitter.tones, 6)),
               4);
  return combine(
      [on_skin](float away, float skin, float features, float detail) {
        const float usual = kBoldest + skin * (on_skin - kBoldest);
        const float fineness = std::max(features, 0.85F * smoothstep(0.025F, 0.07F, detail));
        return away < -0.8F ? usual + fineness * (kFinest - usual) : 0;
      },
      sitter.away, sitter.skin, sitter.maps.features, busy);
}

Pattern embroider(const Sitter& sitter, const Job& job) {
  FloatPlane shades = thread_shades(job);
  StitchMap stitches = lay_long_stitches(
      {grain_of(sitter), yarn_colors(sitter), thread_widths(sitter)}, shades, job.settings[kSeed]);
  Slopes padding = slopes_of(gaussian(low_relief(sitter, 0.5F), 2));
  Pattern pattern = with_planes(kHoopPlanes);
  pattern[kStitchMiddle] = as_cells(std::move(stitches.middle));
  pattern[kStitchHalf] = as_cells(std::move(stitches.half));
  pattern[kStitchWidth] = as_cells(std::move(stitches.width_and_rank));
  pattern[kStitchColor] = as_cells(std::move(stitches.color));
  pattern[kPaddingX] = smooth(halved(padding.x));
  pattern[kPaddingY] = smooth(halved(padding.y));
  pattern[kLinenShades] = as_sheet(std::move(shades));
  return pattern;
}

}  // namespace

Finish in_hoop(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = as_portrait(material(choice, std::move(controls), draw));
  finish.grow = [](Layer layer, const Job& job) {
    return grow_portrait(std::move(layer), 0.55F, embroider, job);
  };
  finish.following = Following::kRests;
  finish.reach = [](const Settings&) { return 3; };
  return finish;
}

}  // namespace veneer::lines
