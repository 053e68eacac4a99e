#include "people/network.h"

#include <atomic>
#include <bit>
#include <cstdint>

namespace veneer {
namespace {

std::atomic<int> run_count{0};

// No weight is infinite.
float from_half(uint32_t half) {
  constexpr float kSubnormalStep = 0x1p-24F;
  const uint32_t size = half & 0x7fffU;
  const float value = size < 0x400 ? static_cast<float>(size) * kSubnormalStep
                                   : std::bit_cast<float>((size << 13) + (112U << 23));
  return (half & 0x8000U) != 0 ? -value : value;
}

}  // namespace

Network::Network(int side, std::span<const Step> steps, std::vector<int> outputs,
                 std::string_view halves)
    : side_(side),
      steps_(steps),
      outputs_(std::move(outputs)),
      weights_(halves.size() / 2),
      last_use_(steps.size() + 1, -1) {
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    weights_[i] = from_half(static_cast<uint8_t>(halves[2 * i]) +
                            256U * static_cast<uint8_t>(halves[2 * i + 1]));
  }
  for (int i = 0; i < std::ssize(steps); ++i) {
    last_use_[steps[i].input] = i;
    if (steps[i].other >= 0) last_use_[steps[i].other] = i;
  }
}

std::vector<Tensor> Network::run(Tensor input) const {
  ++run_count;
  std::vector<Tensor> tensors(steps_.size() + 1);
  tensors[0] = std::move(input);
  for (int i = 0; i < std::ssize(steps_); ++i) {
    const Step& step = steps_[i];
    tensors[i + 1] = Tensor(step.side, step.channels);
    run_step(step, weights(), tensors[step.input], step.other >= 0 ? &tensors[step.other] : nullptr,
             tensors[i + 1]);
    for (const int used : {step.input, step.other}) {
      if (used >= 0 && last_use_[used] == i) tensors[used] = {};
    }
  }
  std::vector<Tensor> results;
  results.reserve(outputs_.size());
  for (const int output : outputs_) results.push_back(std::move(tensors[output]));
  return results;
}

int Network::runs() { return run_count; }

}  // namespace veneer
