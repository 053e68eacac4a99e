#include "portrait/color_fit.h"

#include <tuple>

#include "planes/gaussian.h"

namespace veneer {

FloatPlane ColorFit::applied_to(const Image& colors) const {
  return combine(
      [](float r, float g, float b, float for_r, float for_g, float for_b, float offset) {
        return std::min(std::max(r * for_r + g * for_g + b * for_b + offset, 0.0F), 1.0F);
      },
      colors[0], colors[1], colors[2], terms[0], terms[1], terms[2], terms[3]);
}

ColorFit fit_to_colors(const Image& colors, const FloatPlane& mask, const FloatPlane& weights,
                       float reach) {
  // Differences of colour below the root of this are taken for noise.
  constexpr float kNoise = 1.5e-4F;
  const Size size = mask.size();
  const FloatPlane inverse_total =
      combine([](float total) { return 1 / (total + 1e-6F); }, gaussian(weights, reach));
  const auto mean = [&](const auto&... factors) {
    FloatPlane sum = gaussian(
        combine([](auto... values) { return (values * ...); }, weights, factors...), reach);
    assign(sum, std::multiplies<>(), sum, inverse_total);
    return sum;
  };
  const std::array variables{&colors[0], &colors[1], &colors[2], &mask};
  std::array<FloatPlane, 4> means;
  for (int i = 0; i < 4; ++i) means[i] = mean(*variables[i]);
  const auto covariance = [&](int i, int j) {
    FloatPlane product = mean(*variables[i], *variables[j]);
    assign(
        product,
        [noise = i == j ? kNoise : 0](float both, float a, float b) {
          return both - a * b + noise;
        },
        product, means[i], means[j]);
    return product;
  };
  const std::array moments{covariance(0, 0), covariance(0, 1), covariance(0, 2), covariance(1, 1),
                           covariance(1, 2), covariance(2, 2), covariance(0, 3), covariance(1, 3),
                           covariance(2, 3), covariance(3, 3)};
  ColorFit fit{{}, unfilled_plane(size)};
  for (FloatPlane& term : fit.terms) term = unfilled_plane(size);
  parallel_rows(size.height, [&](int y) {
    for (int x = 0; x < size.width; ++x) {
      const auto [rr, rg, rb, gg, gb, bb, rm, gm, bm, mm] = std::apply(
          [=](const auto&... planes) { return std::array<double, 10>{planes[y][x]...}; }, moments);
      // The inverse of the colours' covariance, by its cofactors.
      const double a = gg * bb - gb * gb;
      const double b = gb * rb - rg * bb;
      const double c = rg * gb - gg * rb;
      const double d = rr * bb - rb * rb;
      const double e = rg * rb - rr * gb;
      const double f = rr * gg - rg * rg;
      const double scale = 1 / std::max(rr * a + rg * b + rb * c, 1e-12);
      const std::array gains{(a * rm + b * gm + c * bm) * scale, (b * rm + d * gm + e * bm) * scale,
                             (c * rm + e * gm + f * bm) * scale};
      double offset = means[3][y][x];
      for (int i = 0; i < 3; ++i) {
        fit.terms[i][y][x] = static_cast<float>(gains[i]);
        offset -= gains[i] * means[i][y][x];
      }
      fit.terms[3][y][x] = static_cast<float>(offset);
      fit.quality[y][x] =
          static_cast<float>((gains[0] * rm + gains[1] * gm + gains[2] * bm) / std::max(mm, 0.02));
    }
  });
  return fit;
}

}  // namespace veneer
