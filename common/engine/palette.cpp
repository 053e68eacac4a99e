#include "engine/palette.h"

#include "colors/clusters.h"
#include "engine/toning.h"

namespace veneer {
namespace {

// Means lie well within the colours that they stand for, and would lose black and white.
std::vector<Ycc> spread_out(const std::vector<WeightedColor>& means) {
  constexpr float kSpread = 0.4F;
  constexpr float kRichness = 1.12F;
  float middle = 0;
  for (const WeightedColor& mean : means) middle += mean.color.luma;
  const auto count = static_cast<float>(means.size());
  std::vector<Ycc> colors;
  for (const WeightedColor& mean : means) {
    colors.push_back(mean.color.with_chroma_times(kRichness));
    colors.back().luma += kSpread / count * (mean.color.luma - middle / count);
  }
  return colors;
}

std::vector<Swatch> choose_dyes(const Graphic& graphic, const Image& colors,
                                const FloatPlane& tones, const FloatPlane& weights,
                                const Job& job) {
  return palette_for(job, [&](int count) {
    std::vector<Ycc> own;
    for (const WeightedColor& flat : most_telling(graphic.colors, count)) own.push_back(flat.color);
    return own.empty() ? spread_out(clusters_of(colors_in(colors, tones, weights), count)) : own;
  });
}

}  // namespace

Finish with_palette(const Key<std::string>& key, Finish finish) {
  finish.controls.push_back(&key);
  finish.palette = &key;
  return finish;
}

PaletteRequest palette_request(const Settings& settings) {
  const Key<std::string>* key = settings.finish().palette;
  return key != nullptr ? parse_palette(settings[*key]) : PaletteRequest();
}

bool has_palette(const Settings& settings) { return palette_request(settings).count > 0; }

FloatPlane shown_part(const Layer& layer) {
  if (layer.opacity.empty()) return {};
  return combine([](float opacity, float selected) { return opacity * selected / (255 * 255); },
                 layer.opacity, layer.selected);
}

std::vector<Swatch> palette_for(const Job& job,
                                const std::function<std::vector<Ycc>(int)>& choose) {
  if (job.palette != nullptr && !job.palette->empty()) return *job.palette;
  const PaletteRequest request = palette_request(job.settings);
  std::vector<Swatch> palette;
  const auto add = [&](Swatch swatch) {
    if (std::none_of(palette.begin(), palette.end(),
                     [&](const Swatch& other) { return other.srgb == swatch.srgb; }))
      palette.push_back(swatch);
  };
  for (const Color color : request.colors) add({job.space->from_srgb(color), color});
  if (palette.empty()) {
    for (const Ycc color : choose(request.count))
      add({color.color(), job.space->to_srgb(color.color())});
  }
  // Nothing of the picture shows.
  if (palette.empty()) add({});
  if (job.palette != nullptr) *job.palette = palette;
  return palette;
}

std::vector<Swatch> dyes_for(const Image& colors, const FloatPlane& tones,
                             const FloatPlane& weights, const Job& job) {
  if (!has_palette(job.settings)) return {};
  return choose_dyes(as_graphic(colors, weights), colors, tones, weights, job);
}

std::vector<Swatch> dyes_for(const Layer& layer, ToneMap& map, const Job& job) {
  if (!has_palette(job.settings)) return {};
  const FloatPlane weights = shown_part(layer);
  const Graphic graphic = as_graphic(layer.colors, weights);
  if (!graphic.colors.empty()) map = own_tones(layer.size(), job.settings);
  return choose_dyes(graphic, layer.colors, map.applied_to(luma_of(layer.colors)), weights, job);
}

}  // namespace veneer
