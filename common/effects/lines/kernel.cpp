#include "effects/lines/kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/lines/kernel.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

void add_rows(std::span<const float* const> rows, int count, float* levels) {
  for (int x = 0; x < count; x += kLanes) {
    Floats sum = load(levels + x);
    for (const float* row : rows) sum = sum + load(row + x);
    store(clamp_level(sum), levels + x);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(add_rows);

void lines::add_lines(std::span<const float* const> rows, int count, float* levels) {
  HWY_DYNAMIC_DISPATCH(add_rows)(rows, count, levels);
}

}  // namespace veneer
#endif
