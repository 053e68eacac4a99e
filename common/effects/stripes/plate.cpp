#include "effects/stripes/plate.h"

#include "colors/equal_tones.h"
#include "effects/stripes/tints.h"
#include "engine/printing.h"
#include "engine/toning.h"
#include "kernels/blur.h"
#include "motion/ruling.h"
#include "planes/descreen.h"
#include "planes/nearby.h"
#include "shapes/line_art.h"

namespace veneer::stripes {
namespace {

void carry_cross_lines(const Job& job, Pattern& pattern) {
  std::any_cast<PlateFacts&>(pattern.facts).has_cross_phases = true;
  const Size size = pattern[kForm].values.size();
  const auto rate = static_cast<float>(cross_rate(job.settings, pattern.facts_as<PlateFacts>()));
  for (const Shift across : kCrossings) {
    Phase phase =
        carry_ruling(*job.history, pattern.planes.size(), size, {rate * across.x, rate * across.y});
    pattern.planes.push_back(smooth(std::move(phase.cosine)));
    pattern.planes.push_back(smooth(std::move(phase.sine)));
  }
}

// Skin needs no sparing from lines. Within the spot, they follow all of the photo's fine detail.
FloatPlane detail_to_cut(const FloatPlane& tones, const std::vector<Circle>& spared) {
  FloatPlane detail = detail_of(tones, 4);
  if (spared.empty()) return detail;
  return combine([](float own, float spot) { return std::max(own, spot); }, detail,
                 within_circles(tones.size(), spared));
}

// A plate, and what it was cut from.
struct Engraved {
  Pattern pattern;
  FloatPlane luma;
  ToneMap map;
  FloatPlane tones;
};

// `luma` is that of the layer's colours, which are used up.
Engraved engraved(Layer& layer, FloatPlane luma, const Job& job) {
  constexpr float kClarity = 0.7F;
  const Settings& settings = job.settings;
  if (!has_palette(settings)) layer.colors.clear();
  const bool had_dots = has_dots(luma);
  if (had_dots && settings.uses(kDescreen) && settings[kDescreen])
    luma = descreened(std::move(luma));
  ToneMap map = tones_for(luma, kClarity, job);
  FloatPlane tones = map.applied_to(luma);
  Pattern pattern = cut_plate(tones, had_dots, job);
  if (has_palette(settings)) separate_inks(layer.colors, tones, shown_part(layer), job, pattern);
  layer.colors.clear();
  return {std::move(pattern), std::move(luma), std::move(map), std::move(tones)};
}

bool has_several_inks(const Settings& settings) { return palette_request(settings).count > 1; }

// Inks of several colours keep equal tones apart by themselves.
std::optional<FloatPlane> moved_luma(const Layer& layer, const Settings& settings) {
  return has_several_inks(settings) ? std::nullopt : distinct_luma(layer.colors);
}

FloatPlane luma_to_cut(const Layer& layer, const Settings& settings) {
  std::optional<FloatPlane> moved = moved_luma(layer, settings);
  return moved ? std::move(*moved) : luma_of(layer.colors);
}

// The map that takes `luma` to the plate's tone, and follows it as that does close by.
ToneMap map_onto(const FloatPlane& tone, const FloatPlane& luma) {
  constexpr Size kWindow{2, 2};
  constexpr float kNoise = 0.5F;
  const FloatPlane level = combine([](float own) { return own / 16; }, luma);
  const auto mean_product = [&](const FloatPlane& other) {
    return box_mean(combine(std::multiplies<>(), level, other), kWindow);
  };
  const FloatPlane scaled = combine([](float own) { return 16 * own; }, tone);
  FloatPlane gain = combine([](float both, float squares, float x,
                               float y) { return (both - x * y) / (squares - x * x + kNoise); },
                            mean_product(scaled), mean_product(level), box_mean(level, kWindow),
                            box_mean(scaled, kWindow));
  FloatPlane offset =
      combine([](float own, float g, float x) { return own - g * x / 255; }, tone, gain, luma);
  return {std::move(gain), std::move(offset)};
}

// A finish that cannot show more of the photo in a spot draws the features there more firmly.
void firm_up_spared(const Layer& layer, const Job& job, Pattern& pattern) {
  FloatPlane& edges = pattern[kEdge].values;
  const std::vector<Circle> spared = spared_circles(layer.people.get(), edges.size(), job);
  if (spared.empty()) return;
  assign(
      edges, [](float edge, float spot) { return edge * (1 + spot); }, edges,
      within_circles(edges.size(), spared));
}

PatternPlane form_of(const FloatPlane& tones) {
  return smooth(combine([](float level) { return level / 255; }, blur(tones, 14)), Carry::kSettle);
}

}  // namespace

Pattern cut_plate(const FloatPlane& tones, bool had_dots, const Job& job) {
  Pattern pattern = with_planes(kPlatePlanes);
  pattern.facts = PlateFacts{lines_per_stripe(job.settings, job.scale), false, had_dots};
  cut_lines(tones, job, pattern);
  pattern[kEdge] = smooth(
      combine([](float own, float around) { return (around - own) / 255; }, tones, blur(tones, 2)));
  pattern[kTone] = smooth(combine([](float level) { return level / 255; }, tones));
  return pattern;
}

Pattern engrave(Layer layer, const Job& job) {
  const FloatPlane own = luma_of(layer.colors);
  std::optional<FloatPlane> moved = moved_luma(layer, job.settings);
  const bool differs = moved || job.settings.in_force(kDescreen);
  auto [pattern, luma, map, tones] = engraved(layer, moved ? std::move(*moved) : clone(own), job);
  if (!pattern.palette.empty()) {
    map = map_onto(pattern[kTone].values, own);
  } else if (differs) {
    // The full-size photo has the luma that it had before any colours were moved apart.
    assign(
        map.offset,
        [](float offset, float gain, float cut, float level) {
          return offset + gain * (cut - level) / 255;
        },
        map.offset, map.gain, luma, own);
  }
  pattern[kToneGain] = smooth(std::move(map.gain));
  pattern[kToneOffset] = smooth(std::move(map.offset));
  pattern[kForm] = form_of(tones);
  pattern[kDetail] =
      smooth(detail_to_cut(tones, spared_circles(layer.people.get(), tones.size(), job)));
  if (job.history != nullptr) carry_cross_lines(job, pattern);
  return std::move(pattern);
}

Pattern engrave_stencil(Layer layer, const Job& job) {
  FloatPlane own = luma_to_cut(layer, job.settings);
  FloatPlane line_art =
      take_line_art(own, has_several_inks(job.settings) ? &layer.colors : nullptr);
  auto [pattern, luma, map, tones] = engraved(layer, std::move(own), job);
  if (!pattern.palette.empty())
    luma = combine([](float tone) { return 255 * tone; }, pattern[kTone].values);
  pattern[kSlant] = {};
  firm_up_spared(layer, job, pattern);
  pattern[kLineArt] = as_cells(std::move(line_art));
  pattern[kDarkestNearby] = smooth(least_nearby(least_nearby(luma)));
  pattern[kLightestNearby] = smooth(most_nearby(most_nearby(luma)));
  pattern[kOwnLuma] = smooth(std::move(luma));
  return std::move(pattern);
}

Pattern engrave_for_pen(Layer layer, const Job& job) {
  Engraved plate = engraved(layer, luma_to_cut(layer, job.settings), job);
  firm_up_spared(layer, job, plate.pattern);
  plate.pattern[kForm] = form_of(plate.tones);
  return std::move(plate.pattern);
}

}  // namespace veneer::stripes
