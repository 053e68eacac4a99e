#include "effects/hologram/film.h"

#include "effects/hologram/method.h"
#include "engine/toning.h"
#include "kernels/blur.h"
#include "planes/relief.h"

namespace veneer::hologram {

Pattern cast_film(Layer layer, const Job& job) {
  constexpr float kFilmRelief = 32;
  Image& photo = layer.colors;
  const FloatPlane luma = luma_of(photo);
  ToneMap map = tones_for(luma, 0.15F, job);
  const FloatPlane tones = map.applied_to(luma);
  const FloatPlane rounded = blur(tones, 1);
  FloatPlane heights = combine([](float fine, float broad) { return (fine + 2 * broad) / 64; },
                               rounded, blur(rounded, 5));
  Slopes emboss = slopes_of(heights);
  FloatPlane detail = detail_of(tones, 5);
  FloatPlane faces = spared_in(layer, detail, job);
  FloatPlane thickness = blur(channel_mean(melt(std::move(photo), job)), 2);
  settle(job.history, kThickness, thickness);
  assign(
      thickness, [](float level) { return level / 255; }, thickness);

  Pattern pattern = with_planes(kFilmPlanes);
  pattern[kToneGain] = smooth(std::move(map.gain));
  pattern[kToneOffset] = smooth(std::move(map.offset));
  pattern.relief = kFilmRelief;
  pattern[kEmboss] = for_maps(std::move(heights));
  pattern[kEmbossX] = smooth(std::move(emboss.x));
  pattern[kEmbossY] = smooth(std::move(emboss.y));
  pattern[kThickness] = smooth(std::move(thickness));
  pattern[kDetail] = smooth(std::move(detail));
  pattern[kFace] = smooth(std::move(faces), Carry::kSettle);
  return pattern;
}

Finish on_film(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = material(choice, std::move(controls), draw);
  finish.bytes_per_pixel = 72;
  finish.grow = cast_film;
  return finish;
}

}  // namespace veneer::hologram
