#include "engine/toning.h"

#include <cmath>

#include "planes/relief.h"

namespace veneer {
namespace {

enum class Exposed { kBlack, kWhite, kLift };

}  // namespace

// Brightness shifts the tones, and contrast spreads them about the middle one.
void adjust_tones(ToneMap& map, const Settings& settings) {
  const float automatic = settings[kAutoTone];
  const float contrast = settings[kContrast];
  if (automatic == 1 && contrast == 0 && settings[kBrightness] == 0) return;
  const float spread = 1 + (contrast > 0 ? 2 * contrast : contrast);
  const float shift = (1 - spread + settings[kBrightness]) / 2;
  assign(
      map.gain, [=](float gain) { return spread * (1 + automatic * (gain - 1)); }, map.gain);
  assign(
      map.offset, [=](float offset) { return spread * automatic * offset + shift; }, map.offset);
}

ToneMap own_tones(Size size, const Settings& settings) {
  ToneMap map{unfilled_plane(size), FloatPlane(size)};
  assign(map.gain, [] { return 1.0F; });
  adjust_tones(map, settings);
  return map;
}

ToneMap tones_for(const FloatPlane& luma, float clarity, const Job& job) {
  Exposure exposure = exposure_of(luma);
  if (History* history = job.history) {
    exposure = {history->ease(Exposed::kBlack, exposure.black),
                history->ease(Exposed::kWhite, exposure.white),
                history->ease(Exposed::kLift, exposure.lift)};
  }
  ToneMap map = map_tones(luma, exposure, clarity);
  adjust_tones(map, job.settings);
  return map;
}

FloatPlane spared_in(const Layer& layer, const FloatPlane& detail, const Job& job) {
  if (job.settings[kSpare] == Spare::kSkin) return faces_of(layer.colors, detail);
  return within_circles(detail.size(), spared_circles(layer.people.get(), detail.size(), job));
}

std::vector<Circle> spared_circles(const People* people, Size size, const Job& job) {
  // Wide enough that the ring's fading begins outside the cheeks.
  constexpr double kRadiusForSide = 0.62;
  const Size tile = job.tiling.tile_in(size);
  std::vector<Circle> circles;
  if (has_spot(job.settings)) circles.push_back(spot_on(tile, job.settings));
  if (people != nullptr && job.settings[kSpare] == Spare::kFaces) {
    for (const Face& face : people->faces_at(tile)) {
      const Crop frame = face.frame();
      circles.push_back(
          {frame.centre.x, frame.centre.y, kRadiusForSide * frame.across.length() + 1e-6});
    }
  }
  for (Circle& circle : circles) {
    circle.x += job.tiling.margin.width;
    circle.y += job.tiling.margin.height;
  }
  return circles;
}

FloatPlane within_circles(Size size, const std::vector<Circle>& circles) {
  constexpr float kWhole = 0.75F;
  constexpr float kGone = 1.25F;
  FloatPlane share(size);
  parallel_rows(size.height, [&](int y) {
    for (const Circle& circle : circles) {
      const double down = y + 0.5 - circle.y;
      for (int x = 0; x < size.width; ++x) {
        const double across = x + 0.5 - circle.x;
        const double away = std::sqrt(across * across + down * down) / circle.radius;
        share[y][x] = std::max(share[y][x], smoothstep(kGone, kWhole, static_cast<float>(away)));
      }
    }
  });
  return share;
}

}  // namespace veneer
