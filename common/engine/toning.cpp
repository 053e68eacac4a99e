#include "engine/toning.h"

#include <cmath>

#include "planes/relief.h"

namespace veneer {
namespace {

enum class Exposed { kBlack, kWhite, kLift };

// Brightness shifts the tones, and contrast spreads them about the middle one.
void adjust(ToneMap& map, const Settings& settings) {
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

}  // namespace

ToneMap tones_for(const FloatPlane& luma, float clarity, const Job& job) {
  Exposure exposure = exposure_of(luma);
  if (History* history = job.history) {
    exposure = {history->ease(Exposed::kBlack, exposure.black),
                history->ease(Exposed::kWhite, exposure.white),
                history->ease(Exposed::kLift, exposure.lift)};
  }
  ToneMap map = map_tones(luma, exposure, clarity);
  adjust(map, job.settings);
  return map;
}

FloatPlane spared_in(const Image& photo, const FloatPlane& detail, const Settings& settings) {
  if (settings[kSpare] == Spare::kSkin) return faces_of(photo, detail);
  return has_spot(settings) ? within_spot(detail.size(), settings) : FloatPlane(detail.size());
}

// It fades out across its ring.
FloatPlane within_spot(Size size, const Settings& settings) {
  constexpr float kWhole = 0.75F;
  constexpr float kGone = 1.25F;
  const Circle spot = spot_on(size, settings);
  FloatPlane share = unfilled_plane(size);
  parallel_rows(size.height, [&](int y) {
    const double down = y + 0.5 - spot.y;
    for (int x = 0; x < size.width; ++x) {
      const double across = x + 0.5 - spot.x;
      const double away = std::sqrt(across * across + down * down) / spot.radius;
      share[y][x] = smoothstep(kGone, kWhole, static_cast<float>(away));
    }
  });
  return share;
}

}  // namespace veneer
