#include "benchmarks/peaks.h"

#include <benchmark/benchmark.h>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "benchmarks/peaks.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

constexpr int kRounds = 1 << 18;
constexpr int kChains = 12;

HWY_INLINE void keep(const Floats (&chains)[kChains]) {
  Floats total = splat(0);
  for (const Floats& chain : chains) total = total + chain;
  benchmark::DoNotOptimize(hn::GetLane(total));
}

double multiply_adds() {
  Floats chains[kChains];
  for (int i = 0; i < kChains; ++i) chains[i] = splat(static_cast<float>(i));
  for (int round = 0; round < kRounds; ++round) {
    for (Floats& chain : chains) chain = hn::MulAdd(chain, splat(0.999F), splat(0.5F));
  }
  keep(chains);
  return 1.0 * kRounds * kChains * kLanes;
}

double cache_reads() {
  const FloatPlane plane({512, 1});
  Floats chains[kChains];
  for (Floats& chain : chains) chain = splat(0);
  for (int round = 0; round < kRounds; ++round) {
    const float* from = plane[0] + std::ptrdiff_t{round % 16} * kLanes;
    for (Floats& chain : chains) {
      chain = chain + load(from);
      from += kLanes;
    }
  }
  keep(chains);
  return 1.0 * kRounds * kChains * kLanes * sizeof(float);
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(multiply_adds);
HWY_EXPORT(cache_reads);

double spin_multiply_adds() { return HWY_DYNAMIC_DISPATCH(multiply_adds)(); }

double spin_cache_reads() { return HWY_DYNAMIC_DISPATCH(cache_reads)(); }

double stream_memory(const FloatPlane& from, FloatPlane& to) {
  assign(to, std::plus<>(), to, from);
  return 3.0 * sizeof(float) * static_cast<double>(to.size().area());
}

}  // namespace veneer
#endif
