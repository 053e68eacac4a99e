#include "people/crops.h"

#include "planes/nearby.h"

namespace veneer {

PhotoPyramid::PhotoPyramid(const Image& photo) : photo_(photo) {
  constexpr int kSmallest = 128;
  for (Size size = this->size(); std::max(size.width, size.height) > kSmallest;
       size = half_of(size)) {
    Image half;
    for (const FloatPlane& plane : halves_.empty() ? photo : halves_.back())
      half.push_back(halved(plane));
    halves_.push_back(std::move(half));
  }
}

Tensor PhotoPyramid::sample(const Crop& crop, int side, Sampling how) const {
  const double step = std::max(crop.across.length(), crop.down.length()) / side;
  int level = 0;
  while (level < std::ssize(halves_) && step >= 1.7 * (1 << level)) ++level;
  const Image& image = level == 0 ? photo_ : halves_[level - 1];
  const Size size = image[0].size();
  const double shrink = 1.0 / (1 << level);
  Tensor tensor(side, 3);
  for (int row = 0; row < side; ++row) {
    const Place start = crop.at(0.5 / side - 0.5, (row + 0.5) / side - 0.5) * shrink;
    const Place along = crop.across * (shrink / side);
    for (int column = 0; column < side; ++column) {
      const Place place = start + along * column;
      const auto x = static_cast<float>(std::clamp(place.x - 0.5, 0.0, size.width - 1.0));
      const auto y = static_cast<float>(std::clamp(place.y - 0.5, 0.0, size.height - 1.0));
      const bool is_black = how.is_black_outside && (place.x < 0 || place.x > size.width ||
                                                     place.y < 0 || place.y > size.height);
      const int left = static_cast<int>(x);
      const int top = static_cast<int>(y);
      const int right = std::min(left + 1, size.width - 1);
      const float s = x - static_cast<float>(left);
      const float t = y - static_cast<float>(top);
      float* out = tensor.at(column, row);
      for (int c = 0; c < 3; ++c) {
        const FloatPlane& plane = rgb_channel(image, c);
        const auto in = [&](const float* line) {
          return line[left] + s * (line[right] - line[left]);
        };
        const float upper = in(plane[top]);
        const float value =
            is_black ? 0 : (upper + t * (in(plane.nearest_row(top + 1)) - upper)) * (1.0F / 255);
        out[c] =
            how.black + (1 - how.black) * (how.lifts ? std::sqrt(std::max(value, 0.0F)) : value);
      }
    }
  }
  return tensor;
}

}  // namespace veneer
