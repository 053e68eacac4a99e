// A network's steps. Vectors run across the channels of one pixel, never along a sum. A
// convolution keeps a few pixels by a few vectors in registers, and broadcasts its inputs against
// rows of weights.
#include <algorithm>

#include "people/network.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "people/layers.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

template <class Tag>
class StepRunner {
 public:
  HWY_INLINE StepRunner(const Step& step, const float* weights, const Tensor& in,
                        const Tensor* other, Tensor& out)
      : step_(step),
        biases_(weights + step.biases),
        slopes_(weights + step.slopes),
        in_(in),
        other_(other),
        out_(out) {}

  void run() const {
    switch (step_.operation) {
      case Operation::kConvolve:
        return convolve();
      case Operation::kDepthwise:
        return step_.kernel == 3 ? depthwise<3>() : depthwise<5>();
      case Operation::kMaxPool:
        return each([&](int x, int y, int c) HWY_ATTR {
          return hn::Max(hn::Max(input(2 * x, 2 * y, c), input(2 * x + 1, 2 * y, c)),
                         hn::Max(input(2 * x, 2 * y + 1, c), input(2 * x + 1, 2 * y + 1, c)));
        });
      case Operation::kMean:
        return each([&](int, int, int c) HWY_ATTR { return mean(c); });
      case Operation::kMultiply:
        return each([&](int x, int y, int c)
                        HWY_ATTR { return input(x, y, c) * get(other_->at(0, 0) + c); });
      case Operation::kAdd:
        return each([&](int x, int y, int c)
                        HWY_ATTR { return input(x, y, c) + get(other_->at(x, y) + c); });
      case Operation::kDouble:
        return each([&](int x, int y, int c) HWY_ATTR { return doubled(x, y, c); });
    }
  }

 private:
  using Vector = hn::Vec<Tag>;
  static constexpr int kWidth = static_cast<int>(hn::MaxLanes(Tag()));

  static HWY_INLINE Vector all(float value) { return hn::Set(Tag(), value); }
  static HWY_INLINE Vector get(const float* from) { return hn::LoadU(Tag(), from); }
  HWY_INLINE Vector input(int x, int y, int c) const { return get(in_.at(x, y) + c); }

  // The platform's exp differs in its last bits. This is a short series of x / 256, squared 8
  // times.
  static HWY_INLINE Vector sigmoid(Vector x) {
    const Vector t = hn::Min(hn::Max(x, all(-20)), all(20)) * all(-1.0F / 256);
    Vector power =
        hn::MulAdd(hn::MulAdd(hn::MulAdd(t, all(1.0F / 6), all(0.5F)), t, all(1)), t, all(1));
    for (int i = 0; i < 8; ++i) power = power * power;
    return all(1) / (all(1) + power);
  }

  HWY_INLINE Vector activated(Vector x, int c) const {
    const Activation kind = step_.activation;
    if (kind == Activation::kNone) return x;
    if (kind == Activation::kRelu) return hn::Max(x, all(0));
    if (kind == Activation::kPrelu) return hn::IfThenElse(x < all(0), x * get(slopes_ + c), x);
    if (kind == Activation::kSigmoid) return sigmoid(x);
    return x * hn::Min(hn::Max(x + all(3), all(0)), all(6)) * all(1.0F / 6);
  }

  template <class Formula>
  HWY_INLINE void each(const Formula& formula) const {
    for (int y = 0; y < step_.side; ++y) {
      for (int x = 0; x < step_.side; ++x) {
        float* out = out_.at(x, y);
        for (int c = 0; c < step_.channels; c += kWidth)
          hn::StoreU(activated(formula(x, y, c), c), Tag(), out + c);
      }
    }
  }

  HWY_INLINE Vector mean(int c) const {
    Vector total = all(0);
    for (int y = 0; y < in_.side; ++y) {
      Vector row = all(0);
      for (int x = 0; x < in_.side; ++x) row = row + input(x, y, c);
      total = total + row;
    }
    return total / all(static_cast<float>(in_.side * in_.side));
  }

  HWY_INLINE Vector doubled(int x, int y, int c) const {
    const auto farther = [&](int at) {
      return std::clamp(at / 2 + at % 2 * 2 - 1, 0, in_.side - 1);
    };
    const auto column = [&](int at) HWY_ATTR {
      return hn::MulAdd(input(at, y / 2, c), all(3), input(at, farther(y), c));
    };
    return hn::MulAdd(column(x / 2), all(3), column(farther(x))) * all(1.0F / 16);
  }

  template <int kKernel>
  void depthwise() const {
    const int channels = step_.channels;
    const int side = in_.side;
    for (int y = 0; y < step_.side; ++y) {
      const int top = y * step_.stride - step_.margin;
      for (int c = 0; c < channels; c += kWidth) {
        // A row beyond the edge is read as the nearest one, with weights of 0.
        Vector weights[kKernel][kKernel];
        const float* rows[kKernel];
        for (int j = 0; j < kKernel; ++j) {
          const int row = std::clamp(top + j, 0, side - 1);
          rows[j] = in_.at(0, row) + c;
          for (int i = 0; i < kKernel; ++i)
            weights[j][i] =
                row == top + j ? get(biases_ + (1 + j * kKernel + i) * channels + c) : all(0);
        }
        const Vector bias = get(biases_ + c);
        float* out = out_.at(0, y) + c;
        for (int x = 0, count = step_.side, stride = step_.stride, left = -step_.margin; x < count;
             ++x, left += stride, out += channels) {
          Vector sum = bias;
#pragma GCC unroll 5
          for (int i = 0; i < kKernel; ++i) {
            if (left + i < 0 || left + i >= side) continue;
#pragma GCC unroll 5
            for (int j = 0; j < kKernel; ++j)
              sum = hn::MulAdd(get(rows[j] + (left + i) * channels), weights[j][i], sum);
          }
          hn::StoreU(activated(sum, c), Tag(), out);
        }
      }
    }
  }

  // Pixels `x` on of row `y`, and channels `c` on. Each pixel has `depth` inputs.
  template <int kPixels, int kVectors>
  HWY_INLINE void multiply_patch(const float* inputs, int depth, int x, int y, int c) const {
    const int channels = step_.channels;
    Vector sums[kPixels][kVectors];
    for (auto& pixel : sums) {
      for (int v = 0; v < kVectors; ++v) pixel[v] = get(biases_ + c + v * kWidth);
    }
    const float* weights = biases_ + channels + c;
    for (int k = 0; k < depth; ++k, weights += channels) {
#pragma GCC unroll 8
      for (int p = 0; p < kPixels; ++p) {
        const Vector value = all(inputs[(x + p) * depth + k]);
        for (int v = 0; v < kVectors; ++v)
          sums[p][v] = hn::MulAdd(value, get(weights + v * kWidth), sums[p][v]);
      }
    }
#pragma GCC unroll 8
    for (int p = 0; p < kPixels; ++p) {
      for (int v = 0; v < kVectors; ++v) {
        const int own = c + v * kWidth;
        const bool adds = other_ != nullptr && own < other_->channels;
        const Vector sum = adds ? sums[p][v] + get(other_->at(x + p, y) + own) : sums[p][v];
        hn::StoreU(activated(sum, own), Tag(), out_.at(x + p, y) + own);
      }
    }
  }

  template <int kVectors>
  void multiply_row(const float* inputs, int depth, int y, int c) const {
    constexpr int kPixels = 6;
    if (step_.side < kPixels) {
      for (int x = 0; x < step_.side; ++x) multiply_patch<1, kVectors>(inputs, depth, x, y, c);
      return;
    }
    // The last patch overlaps the one before.
    for (int x = 0; x < step_.side; x += kPixels)
      multiply_patch<kPixels, kVectors>(inputs, depth, std::min(x, step_.side - kPixels), y, c);
  }

  // Lays each window of a row of the result out as the channels of one pixel.
  void gather_windows(int y, float* windows) const {
    const int channels = in_.channels;
    for (int x = 0; x < step_.side; ++x) {
      const int left = x * step_.stride - step_.margin;
      const int first = std::max(-left, 0) * channels;
      const int end = std::min(step_.kernel, in_.side - left) * channels;
      for (int j = 0; j < step_.kernel; ++j, windows += step_.kernel * channels) {
        const int row = y * step_.stride - step_.margin + j;
        const bool is_inside = row >= 0 && row < in_.side;
        if (!is_inside || end - first < step_.kernel * channels)
          std::fill_n(windows, step_.kernel * channels, 0.0F);
        if (is_inside) std::copy_n(in_.at(std::max(left, 0), row), end - first, windows + first);
      }
    }
  }

  void convolve() const {
    const int depth = step_.kernel * step_.kernel * in_.channels;
    std::vector<float> windows(step_.kernel > 1 ? step_.side * depth : 0);
    for (int y = 0; y < step_.side; ++y) {
      if (step_.kernel > 1) gather_windows(y, windows.data());
      const float* inputs = step_.kernel > 1 ? windows.data() : in_.at(0, y);
      int c = 0;
      for (; c + 2 * kWidth <= step_.channels; c += 2 * kWidth)
        multiply_row<2>(inputs, depth, y, c);
      if (c < step_.channels) multiply_row<1>(inputs, depth, y, c);
    }
  }

  const Step step_;
  const float* biases_;
  const float* slopes_;
  const Tensor& in_;
  const Tensor* other_;
  Tensor& out_;
};

void run_one_step(const Step& step, const float* weights, const Tensor& in, const Tensor* other,
                  Tensor& out) {
  if (step.channels % kLanes == 0 && (other == nullptr || other->channels % kLanes == 0))
    return StepRunner<FloatTag>(step, weights, in, other, out).run();
  StepRunner<hn::CappedTag<float, 8>>(step, weights, in, other, out).run();
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(run_one_step);

void run_step(const Step& step, const float* weights, const Tensor& in, const Tensor* other,
              Tensor& out) {
  HWY_DYNAMIC_DISPATCH(run_one_step)(step, weights, in, other, out);
}

}  // namespace veneer
#endif
