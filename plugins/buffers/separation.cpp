#include "buffers/separation.h"

#include <cmath>

#include "buffers/light.h"

namespace veneer {
namespace {

// The least alpha with which a colour between black and white can make the difference.
float least_alpha(const Rgba& lower, const Rgba& whole) {
  float least = lower[3] < whole[3] ? (whole[3] - lower[3]) / (1 - lower[3]) : 0;
  for (int c = 0; c < 3; ++c) {
    const float change = whole[c] - lower[c];
    const float room = change < 0 ? lower[c] : 1 - lower[c];
    least = std::max(least, whole[3] * std::abs(change) / std::max(room, 1e-6F));
  }
  return least;
}

// Alpha has so many steps. It is rounded first, and the colour then makes up for that.
void separate_pixel(float cover, float steps, Rgba& lower, Rgba& whole) {
  constexpr float kSlack = 0.01F;
  const float all = whole[3];
  // A pixel that is not finite stays with the lower part.
  if (!std::isfinite(whole[0] + whole[1] + whole[2] + all)) {
    whole = {};
    return;
  }
  const float wanted = std::max(cover * all, least_alpha(lower, whole));
  const float alpha =
      std::clamp(std::ceil(wanted * steps - kSlack) / steps, 0.0F, std::max(all, 0.0F));
  for (int c = 0; c < 3 && alpha > 0; ++c)
    whole[c] = lower[c] + all / alpha * (whole[c] - lower[c]);
  whole[3] = alpha;
  if (alpha < 1) lower[3] = (all - alpha) / (1 - alpha);
}

}  // namespace

void separate_upper_part(const Codec& codec, const FloatPlane& cover, Pixels& lower,
                         Pixels& whole) {
  const Light light(codec);
  const float steps = whole.format().sample == Sample::kByte ? 255 : 65535;
  parallel_rows(whole.rect().height, [&](int row) {
    LightRow below = light.read(lower, row);
    LightRow above = light.read(whole, row);
    for (std::size_t x = 0; x < above.size(); ++x)
      separate_pixel(cover[row][x], steps, below[x], above[x]);
    light.write(below, lower, row);
    light.write(above, whole, row);
  });
}

}  // namespace veneer
