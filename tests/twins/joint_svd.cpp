#include <cmath>
#include <numeric>

#include "twins/twins.h"

namespace veneer::twin {
namespace {

using Vector = std::vector<double>;

void normalize(Vector& vector) {
  const double length =
      std::sqrt(std::inner_product(vector.begin(), vector.end(), vector.begin(), 0.0));
  for (double& value : vector) value = length > 0 ? value / length : 0;
}

double dot(const Vector& vector, const float* row) {
  return std::inner_product(vector.begin(), vector.end(), row, 0.0);
}

// Takes the best rank-one term out of `rest`, by alternating least squares on the whole image.
void remove_best_term(Image& rest) {
  const Size size = rest[0].size();
  Vector u(size.height);
  Vector v(rest[0][size.height / 2], rest[0][size.height / 2] + size.width);
  Vector weights(rest.size());
  weights[0] = 1;
  for (int sweep = 0; sweep < 20; ++sweep) {
    parallel_rows(size.height, [&](int y) {
      u[y] = 0;
      for (std::size_t c = 0; c < rest.size(); ++c) u[y] += weights[c] * dot(v, rest[c][y]);
    });
    normalize(u);
    std::vector<Vector> rows(rest.size(), Vector(size.width));
    parallel_for(static_cast<int>(rest.size()), [&](int c) {
      for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) rows[c][x] += u[y] * rest[c][y][x];
      }
    });
    for (int x = 0; x < size.width; ++x) {
      v[x] = 0;
      for (std::size_t c = 0; c < rest.size(); ++c) v[x] += weights[c] * rows[c][x];
    }
    normalize(v);
    for (std::size_t c = 0; c < rest.size(); ++c)
      weights[c] = std::inner_product(v.begin(), v.end(), rows[c].begin(), 0.0);
  }
  for (std::size_t c = 0; c < rest.size(); ++c) {
    rest[c] =
        generate(size, [&](int x, int y) { return rest[c][y][x] - weights[c] * u[y] * v[x]; });
  }
}

}  // namespace

Image joint_svd(const Image& image, int rank) {
  Image rest = clone(image);
  for (int k = std::min({rank, image[0].width(), image[0].height()}); k > 0; --k)
    remove_best_term(rest);
  for (std::size_t c = 0; c < rest.size(); ++c) assign(rest[c], std::minus<>(), image[c], rest[c]);
  return rest;
}

}  // namespace veneer::twin
