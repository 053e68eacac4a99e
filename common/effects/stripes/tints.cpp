#include "effects/stripes/tints.h"

#include "colors/clusters.h"
#include "colors/inks.h"
#include "engine/printing.h"
#include "engine/toning.h"
#include "planes/gaussian.h"
#include "planes/nearby.h"
#include "planes/relief.h"

namespace veneer::stripes {
namespace {

// Tints are a little bolder than the key, and lie so far from its angle, in degrees. At these, no
// two or three sets of lines add up to a slow beat.
constexpr float kTintRate = 0.97F;
constexpr std::array<float, kMostInks - 1> kTintAngles{135, 45, 90};

// A graphic's own ground is left to the paper, if it is anything like that.
std::vector<Ycc> inks_of_graphic(std::vector<WeightedColor> flat, Ycc paper, int count) {
  constexpr float kLikePaper = 45;
  const Ycc commonest = flat[0].color;
  std::erase_if(flat, [&](const WeightedColor& own) {
    return (own.color - paper).squared() < kLikePaper * kLikePaper;
  });
  std::vector<Ycc> inks;
  for (const WeightedColor& own : most_telling(flat, count)) inks.push_back(own.color);
  return inks.empty() ? std::vector{commonest} : inks;
}

// The lines rise over the lighter forms, each ink's by its own measure, and waver as if cut by
// hand.
FloatPlane bend_of(const FloatPlane& form, int tint, Shift drift, Tiling tiling) {
  constexpr float kBulge = 22;
  const Size size = form.size();
  const auto waves = [&](float width, int salt) {
    return hills(size, width / 2, salt + tint, {drift.x / 2, drift.y / 2}, tiling);
  };
  return combine(
      [bulge = tint == 1 ? -kBulge : kBulge](float height, float broad, float fine) {
        return bulge * height + 15 * broad + 0.9F * fine;
      },
      form, waves(150, 90), waves(26, 94));
}

}  // namespace

void separate_inks(const Image& colors, const FloatPlane& tones, const FloatPlane& weights,
                   const Job& job, Pattern& plate) {
  const Settings& settings = job.settings;
  const Ycc paper = Ycc::of(job.space->from_srgb(settings[kPaperColor]));
  const Graphic graphic = as_graphic(colors, weights);
  const std::vector<WeightedColor>& flat = graphic.colors;
  const bool is_photo = !graphic.is_one;
  plate.palette = palette_for(job, [&](int count) {
    return !flat.empty() ? inks_of_graphic(flat, paper, count)
                         : inks_for(colors_in(colors, tones, weights), paper, count);
  });
  const auto contrast = [&](const Swatch& ink) {
    return std::abs(Ycc::of(ink.levels).luma - paper.luma);
  };
  std::stable_sort(plate.palette.begin(), plate.palette.end(),
                   [&](const Swatch& a, const Swatch& b) { return contrast(a) < contrast(b); });
  InkSet set{paper};
  for (const Swatch& ink : plate.palette) set.push_back(Ycc::of(ink.levels));
  // A graphic keeps its own tones, unless the inks could not show them.
  const bool has_own_inks = !is_photo && std::all_of(set.begin() + 1, set.end(), [&](Ycc ink) {
    return flat.empty() || index_among(flat, ink) >= 0;
  });
  Image shares = separated(colors, has_own_inks ? nullptr : &tones, set);

  // In a photo the key also draws what stands out from its surroundings, whatever its colour.
  const float drawing = !is_photo ? 0 : set.back().luma < paper.luma ? 2.0F : -2.0F;
  assign(
      plate[kTone].values,
      [drawing](float share, float edge) {
        return 1 - std::min(share + std::max(drawing * edge - 0.09F, 0.0F), 1.0F);
      },
      shares.back(), plate[kEdge].values);
  const FloatPlane& key = plate[kTone].values;
  assign(plate[kEdge].values, std::minus<>(), gaussian(key, 2), key);

  auto& facts = std::any_cast<PlateFacts&>(plate.facts);
  facts.is_key = true;
  const auto rate =
      static_cast<float>(kTintRate * job.scale / present_spacing(settings, job.scale));
  const FloatPlane form = gaussian(halved(tones, 1.0F / 255), 9);
  FloatPlane edges(tones.size());
  for (int tint = 0; tint + 1 < std::ssize(shares); ++tint) {
    const float turns = (settings[kLineAngle] + kTintAngles[tint]) / 360;
    facts.tint_rates[tint] = job.tiling.fitted(
        tones.size(), {rate * cosine_of_turns(turns - 0.25F), rate * cosine_of_turns(turns)});
    // Noise would make the lines ragged.
    FloatPlane share = is_photo ? softened(shares[tint]) : std::move(shares[tint]);
    assign(
        edges,
        [from = is_photo ? 0.5F : 0.3F](float edge, float most, float least) {
          return std::max(edge, smoothstep(from, from + 0.4F, most - least));
        },
        edges, most_nearby(share), least_nearby(share));
    plate[kTintShare + tint] = smooth(std::move(share), Carry::kSettle);
    plate[kTintBend + tint] = smooth(
        doubled(bend_of(form, tint, drift_of(job.history), job.tiling.halved()), tones.size()),
        Carry::kSettle);
  }
  if (shares.size() > 1) plate[kTintEdge] = smooth(most_nearby(edges), Carry::kSettle);
}

}  // namespace veneer::stripes
