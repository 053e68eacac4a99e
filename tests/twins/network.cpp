#include <cmath>

#include "twins/twins.h"

namespace veneer::twin {
namespace {

double convolved(const Step& step, const float* weights, const Tensor& in, int x, int y, int c) {
  const bool is_depthwise = step.operation == Operation::kDepthwise;
  const float* weight = weights + step.biases + c;
  double sum = *weight;
  for (int j = 0; j < step.kernel; ++j) {
    for (int i = 0; i < step.kernel; ++i) {
      const int column = x * step.stride - step.margin + i;
      const int row = y * step.stride - step.margin + j;
      const bool is_inside = std::min(column, row) >= 0 && std::max(column, row) < in.side;
      for (int k = is_depthwise ? c : 0; k < (is_depthwise ? c + 1 : in.channels); ++k) {
        weight += step.channels;
        if (is_inside) sum += *weight * in.at(column, row)[k];
      }
    }
  }
  return sum;
}

double mean(const Tensor& in, int c) {
  double sum = 0;
  for (int y = 0; y < in.side; ++y) {
    for (int x = 0; x < in.side; ++x) sum += in.at(x, y)[c];
  }
  return sum / (in.side * in.side);
}

double bilinear(const Tensor& in, double x, double y, int c) {
  const auto value = [&](double column, double row) -> double {
    const auto within = [&](double at) { return std::clamp(static_cast<int>(at), 0, in.side - 1); };
    return in.at(within(column), within(row))[c];
  };
  const double left = std::floor(x);
  const double top = std::floor(y);
  return std::lerp(std::lerp(value(left, top), value(left + 1, top), x - left),
                   std::lerp(value(left, top + 1), value(left + 1, top + 1), x - left), y - top);
}

double computed(const Step& step, const float* weights, const Tensor& in, const Tensor* other,
                int x, int y, int c) {
  const auto second = [&](int column, int row) {
    return other != nullptr && c < other->channels ? other->at(column, row)[c] : 0.0;
  };
  switch (step.operation) {
    case Operation::kMaxPool:
      return std::max({in.at(2 * x, 2 * y)[c], in.at(2 * x + 1, 2 * y)[c],
                       in.at(2 * x, 2 * y + 1)[c], in.at(2 * x + 1, 2 * y + 1)[c]});
    case Operation::kMean:
      return mean(in, c);
    case Operation::kMultiply:
      return in.at(x, y)[c] * second(0, 0);
    case Operation::kAdd:
      return in.at(x, y)[c] + second(x, y);
    case Operation::kDouble:
      return bilinear(in, x / 2.0 - 0.25, y / 2.0 - 0.25, c);
    default:
      return convolved(step, weights, in, x, y, c) + second(x, y);
  }
}

}  // namespace

double network_step(const Step& step, const float* weights, const Tensor& in, const Tensor* other,
                    int x, int y, int c) {
  const double value = computed(step, weights, in, other, x, y, c);
  switch (step.activation) {
    case Activation::kRelu:
      return std::max(value, 0.0);
    case Activation::kPrelu:
      return value < 0 ? value * weights[step.slopes + c] : value;
    case Activation::kHardSwish:
      return value * std::clamp(value + 3, 0.0, 6.0) / 6;
    case Activation::kSigmoid:
      return 1 / (1 + std::exp(-value));
    default:
      return value;
  }
}

}  // namespace veneer::twin
