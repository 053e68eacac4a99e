// A plane is halved until the blur is a few pixels wide, softened there, and doubled again.
#include "planes/gaussian.h"

#include <cmath>

#include "image/enlarge.h"
#include "image/range.h"
#include "image/reduce.h"
#include "planes/nearby.h"

namespace veneer {

FloatPlane gaussian(const FloatPlane& plane, float deviation) {
  // Softening adds a half to the variance, and halving and doubling add 1 between them.
  constexpr float kMostBySoftening = 1.9F;
  const float variance = deviation * deviation;
  if (variance > kMostBySoftening && plane.size().area() > 1)
    return doubled(gaussian(halved(plane), std::sqrt(variance - 1) / 2), plane.size());
  if (variance < 0.25F) return clone(plane);
  FloatPlane soft = softened(plane);
  for (long left = std::lround(2 * std::min(variance, kMostBySoftening)) - 1; left > 0; --left)
    soft = softened(soft);
  return soft;
}

WeightedMean::WeightedMean(const FloatPlane& weights, float deviation)
    : weights_(weights), deviation_(deviation), total_(spread(weights)) {}

FloatPlane WeightedMean::spread(const FloatPlane& weighted) const {
  constexpr float kBroader = 5;
  FloatPlane near = gaussian(weighted, deviation_);
  assign(
      near, [](float own, float far) { return own + 0.002F * far; }, near,
      gaussian(near, kBroader * deviation_));
  return near;
}

FloatPlane WeightedMean::of(const FloatPlane& plane) const {
  FloatPlane mean = spread(combine(std::multiplies<>(), plane, weights_));
  assign(
      mean, [](float sum, float total) { return sum / (total + 1e-12F); }, mean, total_);
  return mean;
}

FloatPlane resized(const FloatPlane& plane, Size size) {
  if (size == plane.size()) return clone(plane);
  const Size least{std::min(size.width, plane.width()), std::min(size.height, plane.height())};
  if (least == size) return reduce_plane(plane, size);
  FloatPlane large = least == plane.size()
                         ? enlarged(plane, size, Filter::kSmooth)
                         : enlarged(reduce_plane(plane, least), size, Filter::kSmooth);
  assign(
      large, [](float level) { return clamp_level(level); }, large);
  return large;
}

}  // namespace veneer
