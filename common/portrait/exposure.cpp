#include "portrait/exposure.h"

#include "engine/toning.h"
#include "planes/gaussian.h"
#include "planes/histogram.h"
#include "portrait/sitter.h"

namespace veneer {
namespace {

enum class Eased { kBlack, kWhite, kBend, kModelling };

float eased(const Job& job, Eased name, float value) {
  return job.history != nullptr ? job.history->ease(name, value) : value;
}

ToneCurve curve_for(const Histogram& subject, const Histogram& faces, float lift, const Job& job) {
  const Histogram& lead = faces.empty() ? subject : faces;
  const float black =
      std::min(0.85F * std::min(subject.quantile(0.005), lead.quantile(0.003)), 0.25F);
  const float white = std::clamp(std::max(1.2F * lead.quantile(0.997), subject.quantile(0.985)),
                                 black + 0.5F, 1.08F);
  const float usual = lead.quantile(0.5);
  const float wanted = usual + lift * (0.36F + 0.46F * usual - usual);
  const float stretched = std::clamp((usual - black) / (white - black), 0.02F, 0.98F);
  const float bend = std::clamp(stretched * (1 - wanted) / (wanted * (1 - stretched)), 0.36F, 1.4F);
  const float automatic = job.settings[kAutoTone];
  return {eased(job, Eased::kBlack, automatic * black),
          eased(job, Eased::kWhite, 1 + automatic * (white - 1)),
          eased(job, Eased::kBend, 1 + automatic * (bend - 1))};
}

// Adds `strength` times the difference from the surroundings. Across a hard edge they count less,
// or it would have a halo.
void add_contrast(ToneMap& map, const FloatPlane& soft, float width, const FloatPlane& strength) {
  constexpr float kLargestStep = 0.16F;
  assign(map.gain, std::plus<>(), map.gain, strength);
  assign(
      map.offset,
      [](float offset, float own, float around, float more) {
        const float step = around - own;
        return offset - more * (own + step * kLargestStep /
                                          std::sqrt(step * step + kLargestStep * kLargestStep));
      },
      map.offset, soft, gaussian(soft, width), strength);
}

// Black hair and clothes are opened, so that they show the material and are no hole in it.
void open_blacks(ToneMap& map, const FloatPlane& soft, const Sitter& sitter) {
  const FloatPlane dark = combine(
      [](float around, float skin, float features) {
        return smoothstep(0.26F, 0.02F, around) * (1 - skin) * (1 - features);
      },
      gaussian(soft, sitter.head / 30), gaussian(sitter.skin, sitter.head / 40),
      sitter.maps.features);
  assign(
      map.gain, [](float gain, float share) { return gain * (1 + 0.7F * share); }, map.gain, dark);
  assign(
      map.offset,
      [](float offset, float share) { return offset * (1 + 0.7F * share) + 0.035F * share; },
      map.offset, dark);
}

}  // namespace

FloatPlane FaceExposure::applied_to(const FloatPlane& luma) const {
  return combine(
      [own = curve](float level, float gain, float offset) {
        return std::min(std::max(own(level) * gain + offset, 0.0F), 1.0F);
      },
      luma, map.gain, map.offset);
}

FaceExposure expose_for_faces(const FloatPlane& luma, const Sitter& sitter, float lift,
                              const Job& job) {
  const FaceMaps& maps = sitter.maps;
  const float head = sitter.head;
  const ToneCurve curve = curve_for({luma, sitter.matte.share}, {luma, maps.faces}, lift, job);
  const FloatPlane soft = gaussian(combine(curve, luma), std::max(head / 170, 1.0F));

  // A face in flat light gets more modelling.
  constexpr float kWantedSpread = 0.36F;
  const Histogram on_faces(soft, maps.faces);
  const float spread = on_faces.quantile(0.88) - on_faces.quantile(0.12);
  const float modelling = eased(
      job, Eased::kModelling, std::clamp(kWantedSpread / (spread + 0.01F) - 0.95F, -0.25F, 0.55F));
  ToneMap map{combine([](float) { return 1.0F; }, luma), FloatPlane(luma.size())};
  add_contrast(
      map, soft, head / 7,
      combine([modelling](float skin) { return 0.4F + skin * (modelling - 0.4F); }, sitter.skin));
  add_contrast(map, soft, head / 36,
               combine([](float skin, float features,
                          float lip) { return 0.3F - 0.08F * skin + 0.12F * features * (1 - lip); },
                       sitter.skin, maps.features, maps.lips));

  // A fill light: the face's shaded side is opened a little, and the eyes more. The chin never
  // melts into the neck, nor the lips into the skin, whose lightness they often have.
  const FloatPlane light = combine(
      [usual = on_faces.quantile(0.55)](float near_eye, float eye, float around, float jaw,
                                        float face, float lip, float own) {
        const float lack = std::min(std::max(usual / (around + 0.06F) - 1, 0.0F), 0.8F);
        const float fill =
            0.25F * smoothstep(0.05F, 0.9F, face) + 0.1F * smoothstep(0, 0.1F, near_eye);
        const float is_lip = lip * smoothstep(1.3F, 1.05F, own / (usual + 0.01F));
        return (1 + fill * lack + 0.06F * eye) * (1 - 0.16F * jaw) * (1 - 0.13F * is_lip);
      },
      gaussian(maps.eyes, head / 18), maps.eyes, gaussian(soft, head / 20), maps.under_jaw,
      gaussian(maps.faces, head / 10), maps.lips, soft);
  for (FloatPlane* part : {&map.gain, &map.offset})
    assign(*part, std::multiplies<>(), *part, light);
  open_blacks(map, soft, sitter);
  adjust_tones(map, job.settings);
  return {curve, std::move(map)};
}

}  // namespace veneer
