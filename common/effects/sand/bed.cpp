#include "effects/sand/bed.h"

#include <cmath>

#include "effects/sand/arguments.h"
#include "effects/sand/method.h"
#include "engine/phases.h"
#include "engine/toning.h"
#include "kernels/blur.h"
#include "planes/flow.h"

namespace veneer::sand {
namespace {

// In a clip the grains are scattered once, and from neutral noise, since a frame would stay visible
// in them.
FloatPlane grains_for(const FloatPlane& tones, const Job& job) {
  if (job.history == nullptr) return scatter_grains(tones, job);
  return clone(
      job.history->fixed(kScatter, [&] { return scatter_grains(mottled(tones.size()), job); }));
}

FloatPlane sweep(const FloatPlane& tones, Tiling tiling) {
  const Flow flow = contour_flow(tones, 12, kUsualSlant, tiling);
  FloatPlane marks = hills(tones.size(), 8, 6, {}, tiling);
  for (const float step : {40.0F, 20.0F, 10.0F, 5.0F}) marks = comb(marks, flow, step);
  assign(
      marks, [](float mark, float patch) { return mark * (4 + 4 * patch); }, marks,
      hills(tones.size(), 60, 7, {}, tiling));
  return marks;
}

// Darker sand is poured on paler in a few layers, each of which ends in a bank.
FloatPlane heap_up(const FloatPlane& tones, const FloatPlane& marks) {
  const FloatPlane layers = combine(
      [](float tone, float mark) {
        const float level = tone + 6 * mark;
        return 60 * (smoothstep(210, 190, level) + smoothstep(150, 130, level) +
                     smoothstep(85, 65, level));
      },
      blur(tones, 2), marks);
  const FloatPlane banks = blur(layers, 1);
  return combine(
      [](float bank, float heap, float tone) { return (bank + 3.5F * heap - 0.3F * tone) / 18; },
      banks, blur(banks, 6), blur(tones, 1));
}

// Ripples and finger marks keep away from faces and detail, and from what lies between them.
FloatPlane openness(const Layer& layer, const FloatPlane& tones, const Job& job) {
  const FloatPlane detail = detail_of(tones, 6);
  const FloatPlane faces = spared_in(layer, detail, job);
  return combine(
      [](float face, float near_face, float busy, float near_busy) {
        return (1 - 0.85F * std::max(face, smoothstep(0.1F, 0.6F, near_face))) *
               (1 - 0.55F * busy) * (1 - 0.5F * smoothstep(0.15F, 0.55F, near_busy));
      },
      faces, blur(faces, 12), detail, blur(detail, 24));
}

Pattern pour(Layer layer, const Job& job) {
  Image& photo = layer.colors;
  const FloatPlane luma = luma_of(photo);
  const Size size = luma.size();
  ToneMap map = tones_for(luma, 0.5F, job);
  Pattern pattern = with_planes(kBedPlanes);
  pattern.palette = dyes_for(layer, map, job);
  FloatPlane tones = map.applied_to(luma);
  FloatPlane marks = sweep(tones, job.tiling);
  settle(job.history, kSwept, marks);
  FloatPlane heights = heap_up(tones, marks);
  settle(job.history, kHeapX, heights);
  Slopes heaps = slopes_of(heights);
  pattern[kHeap] = for_maps(std::move(heights));
  pattern.relief = kBedRelief;

  pattern[kToneGain] = smooth(std::move(map.gain));
  pattern[kToneOffset] = smooth(std::move(map.offset));
  pattern[kScatter] = as_cells(grains_for(tones, job));
  pattern[kHeapX] = smooth(std::move(heaps.x));
  pattern[kHeapY] = smooth(std::move(heaps.y));
  pattern[kRippleCosine] = smooth(hills(size, 55, 8, {}, job.tiling));
  pattern[kRippleSine] = smooth(hills(size, 47, 9, {}, job.tiling));
  pattern[kSwept] = smooth(std::move(marks));
  pattern[kOpen] = smooth(openness(layer, tones, job), Carry::kSettle);
  photo.clear();
  assign(
      tones, [](float level) { return level / 255; }, tones);
  pattern[kTone] = smooth(std::move(tones), Carry::kSettle);
  return pattern;
}

}  // namespace

// The method makes grain only in the middle tones, so it is given those.
FloatPlane scatter_grains(const FloatPlane& tones, const Job& job) {
  FloatPlane grains = combine([](float tone) { return 64 + tone / 2; }, tones);
  scatter(grains, job.settings, job.progress);
  assign(
      grains, [](float own, float usual) { return (own - usual) / 128; }, grains, blur(grains, 2));
  return grains;
}

Finish on_bed(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = material(choice, std::move(controls), draw);
  finish.automatic_side = 620;
  finish.least_size = 1.3;
  finish.bytes_per_pixel = 84;
  finish.grow = pour;
  finish.marks = {N_("Grain size"), [](const Settings&, double scale) {
                    return scale / grains_along_pixel(static_cast<float>(scale));
                  }};
  finish.reach = [](const Settings&) { return 3; };
  return finish;
}

Finish in_sands(Finish finish) {
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    findings.idle_unless(drawing.pattern().palette.empty(), {&kSandColor});
  });
  return with_palette(kPalette, std::move(finish));
}

}  // namespace veneer::sand
