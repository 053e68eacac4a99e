#include "effects/hologram/film.h"

#include "effects/hologram/method.h"
#include "engine/toning.h"
#include "kernels/blur.h"
#include "planes/relief.h"

namespace veneer::hologram {
Pattern cast_film(Image photo, const Job& job) {
  const FloatPlane luma = luma_of(photo);
  ToneMap map = tones_for(luma, 0.15F, job);
  const FloatPlane tones = map.applied_to(luma);
  const FloatPlane rounded = blur(tones, 1);
  Slopes emboss = slopes_of(combine([](float fine, float broad) { return (fine + 2 * broad) / 64; },
                                    rounded, blur(rounded, 5)));
  FloatPlane detail = detail_of(tones, 5);
  FloatPlane faces = spared_in(photo, detail, job.settings);
  FloatPlane thickness = blur(channel_mean(melt(std::move(photo), job)), 2);
  settle(job.history, kFace, faces);
  settle(job.history, kThickness, thickness);
  assign(
      thickness, [](float level) { return level / 255; }, thickness);

  Pattern pattern = with_planes(kFilmPlanes);
  pattern[kToneGain] = smooth(std::move(map.gain));
  pattern[kToneOffset] = smooth(std::move(map.offset));
  pattern[kEmbossX] = smooth(std::move(emboss.x));
  pattern[kEmbossY] = smooth(std::move(emboss.y));
  pattern[kThickness] = smooth(std::move(thickness));
  pattern[kDetail] = smooth(std::move(detail));
  pattern[kFace] = smooth(std::move(faces));
  return pattern;
}

Finish on_film(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  return {.choice = choice,
          .controls = std::move(controls),
          .bytes_per_pixel = 64,
          .grow = cast_film,
          .lay_over = draw};
}

}  // namespace veneer::hologram
