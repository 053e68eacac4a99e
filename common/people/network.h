// Small convolutional networks. Each channel of a result adds its products in one fixed order, so
// every processor with fused multiply-add gives the same bits, which no general runtime promises.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "runtime/memory.h"

namespace veneer {

// A square of pixels, each with its channels side by side.
struct Tensor {
  Tensor() = default;
  Tensor(int side, int channels)
      : side(side),
        channels(channels),
        memory_(sizeof(float) * side * side * channels, Contents::kAny),
        values_(static_cast<float*>(memory_.data())) {}

  float* at(int x, int y) const { return values_ + std::ptrdiff_t{y * side + x} * channels; }

  int side = 0;
  int channels = 0;

 private:
  AlignedBytes memory_;
  float* values_ = nullptr;
};

enum class Operation {
  // Adds `other` too, if there is one. That may have fewer channels.
  kConvolve,
  // Convolves each channel by itself.
  kDepthwise,
  // Over 2 x 2 pixels.
  kMaxPool,
  // Over all pixels.
  kMean,
  // By the one pixel of `other`.
  kMultiply,
  kAdd,
  // Twice as large, bilinearly.
  kDouble
};

enum class Activation { kNone, kRelu, kPrelu, kHardSwish, kSigmoid };

// Tensor 0 is the network's input, and tensor n the result of its nth step.
struct Step {
  Operation operation;
  Activation activation;
  int input;
  // -1 for none.
  int other;
  // Of the result. The channels are a multiple of 8, of which the last may be spare.
  int side;
  int channels;
  // The window, and how far it reaches beyond the top and the left edge, where there are zeros.
  int kernel;
  int stride;
  int margin;
  // Among the weights: a bias for each channel, and then each channel's weight for each tap, and in
  // a full convolution for each input channel of that tap. And the slopes of kPrelu.
  int biases;
  int slopes;
};

class Network {
 public:
  // `halves` are the weights in half precision, low byte first.
  Network(int side, std::span<const Step> steps, std::vector<int> outputs, std::string_view halves);

  // That of its input, which has three channels.
  int side() const { return side_; }
  std::span<const Step> steps() const { return steps_; }
  const std::vector<int>& outputs() const { return outputs_; }
  const float* weights() const { return weights_.data(); }

  // On one thread: callers run several views of a photo side by side.
  std::vector<Tensor> run(Tensor input) const;
  // How often any network has run, for tests of what is kept.
  static int runs();

 private:
  int side_;
  std::span<const Step> steps_;
  std::vector<int> outputs_;
  std::vector<float> weights_;
  // For each tensor, the last step that reads it.
  std::vector<int> last_use_;
};

// Fills `out`, which has the step's shape. `other` is null if the step has none.
void run_step(const Step& step, const float* weights, const Tensor& in, const Tensor* other,
              Tensor& out);

}  // namespace veneer
