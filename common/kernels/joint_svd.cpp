// The terms lie close to the image's leading row and column spaces. Block power iteration finds
// those with a few large matrix products, and the terms are fitted to the image's small projection
// on them. Rows and columns are treated alike, so neither direction of line is favoured.
#include "kernels/joint_svd.h"

// Eigen must add in the same order on every machine, and start no threads of its own.
#define EIGEN_DONT_VECTORIZE
#define EIGEN_DONT_PARALLELIZE
#define EIGEN_NO_CPUID
#define EIGEN_DEFAULT_L1_CACHE_SIZE 32768
#define EIGEN_DEFAULT_L2_CACHE_SIZE 262144
#define EIGEN_DEFAULT_L3_CACHE_SIZE 2097152
#include <Eigen/Core>
#include <Eigen/QR>
#include <array>

#include "kernels/multiply.h"
#include "kernels/random.h"

namespace veneer {
namespace {

constexpr int kPowerRounds = 2;
constexpr int kMostSweeps = 30;

using Matrix = Eigen::MatrixXf;
using Vector = Eigen::VectorXf;
using RowMajor = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

auto as_matrix(const FloatPlane& plane) {
  return Eigen::Map<const RowMajor, 0, Eigen::OuterStride<>>(
      plane[0], plane.height(), plane.width(), Eigen::OuterStride<>(plane.stride()));
}

template <class Expression>
FloatPlane as_plane(const Expression& matrix) {
  FloatPlane plane({static_cast<int>(matrix.cols()), static_cast<int>(matrix.rows())});
  Eigen::Map<RowMajor, 0, Eigen::OuterStride<>>(plane[0], plane.height(), plane.width(),
                                                Eigen::OuterStride<>(plane.stride())) = matrix;
  return plane;
}

FloatPlane transposed(const FloatPlane& plane) {
  FloatPlane turned({plane.height(), plane.width()});
  parallel_rows(turned.height(), [&](int y) {
    for (int x = 0; x < turned.width(); ++x) turned[y][x] = plane[x][y];
  });
  return turned;
}

FloatPlane random_basis(int length, int count, Noise noise) {
  FloatPlane basis({std::min(count, length), length});
  parallel_rows(length, [&](int y) {
    for (int x = 0; x < basis.width(); ++x) basis[y][x] = noise.uniform(x, y);
  });
  return basis;
}

FloatPlane orthonormal(const Matrix& vectors) {
  const Eigen::HouseholderQR<Matrix> qr(vectors);
  return as_plane(Matrix(qr.householderQ() * Matrix::Identity(vectors.rows(), vectors.cols())));
}

// Orthonormal vectors, as columns, that span pictures' columns (`down`) and rows (`across`).
struct Spaces {
  FloatPlane down;
  FloatPlane across;
};

void power_round(const Image& image, Spaces& spaces) {
  FloatPlane down(spaces.down.size());
  FloatPlane across_transposed({spaces.across.height(), spaces.across.width()});
  for (const FloatPlane& channel : image) {
    const FloatPlane on_down = product(Factor::transposed(spaces.down), channel);
    add_product(Factor::of(channel), transposed(on_down), down);
    const FloatPlane on_across = product(Factor::of(channel), spaces.across);
    add_product(Factor::transposed(on_across), channel, across_transposed);
  }
  parallel_for(2, [&](int side) {
    if (side == 0) spaces.down = orthonormal(as_matrix(down));
    if (side == 1) spaces.across = orthonormal(as_matrix(across_transposed).transpose());
  });
}

struct Term {
  Vector u;
  Vector v;
  Vector weights;
};

// Alternating least squares from the strongest row. `rest` holds the channels one above another.
Term best_term(const Matrix& rest, int channels) {
  const Eigen::Index height = rest.rows() / channels;
  Eigen::Index strongest = 0;
  rest.rowwise().squaredNorm().maxCoeff(&strongest);
  Term term{Vector::Zero(height), rest.row(strongest).transpose().normalized(),
            Vector::Unit(channels, strongest / height)};
  Matrix along_v(height, channels);
  Matrix weighted_u(height, channels);
  float fitted = 0;
  along_v.reshaped() = rest * term.v;
  for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
    term.u = (along_v * term.weights).normalized();
    weighted_u = term.u * (along_v.transpose() * term.u).transpose();
    term.v = (rest.transpose() * weighted_u.reshaped()).normalized();
    along_v.reshaped() = rest * term.v;
    term.weights = along_v.transpose() * term.u;
    const float before = std::exchange(fitted, term.weights.squaredNorm());
    if (fitted - before <= 1e-6F * fitted) break;
  }
  return term;
}

}  // namespace

JointSvd joint_svd(const Image& image, int rank, int seed, const Progress& progress) {
  const Size size = image[0].size();
  const int channels = static_cast<int>(image.size());
  rank = std::min({rank, size.width, size.height});

  const int vectors = rank + std::max(12, rank / 2);
  Spaces spaces{random_basis(size.height, vectors, Noise(seed, 0)),
                random_basis(size.width, vectors, Noise(seed, 1))};
  for (int round = 0; round < kPowerRounds; ++round) {
    power_round(image, spaces);
    progress.step(round, kPowerRounds + 1).report(1);
  }

  const Eigen::Index height = spaces.down.width();
  Matrix rest(channels * height, spaces.across.width());
  for (int c = 0; c < channels; ++c) {
    const FloatPlane on_across = product(Factor::of(image[c]), spaces.across);
    rest.middleRows(c * height, height) =
        as_matrix(product(Factor::transposed(spaces.down), on_across));
  }

  Matrix weighted_us = Matrix::Zero(rest.rows(), rank);
  Matrix vs = Matrix::Zero(rank, rest.cols());
  for (int k = 0; k < rank && rest.squaredNorm() > 1e-6F; ++k) {
    const Term term = best_term(rest, channels);
    weighted_us.col(k) = (term.u * term.weights.transpose()).reshaped();
    vs.row(k) = term.v.transpose();
    rest.noalias() -= weighted_us.col(k) * vs.row(k);
    progress.step(kPowerRounds, kPowerRounds + 1).step(k, rank).report(1);
  }

  JointSvd svd;
  for (int c = 0; c < channels; ++c) {
    svd.columns.push_back(
        product(Factor::of(spaces.down), as_plane(weighted_us.middleRows(c * height, height))));
  }
  const FloatPlane small_rows = as_plane(vs);
  svd.rows = product(Factor::of(small_rows), transposed(spaces.across));
  return svd;
}

}  // namespace veneer
