// The vocabulary of the vector kernels. Highway includes this once for each CPU target.
//
// Kernels run whole vectors past the end of a row, which every Plane leaves room for. No lane's
// result depends on the vector's width, so all targets with fused multiply-add give the same bits.
#if defined(VENEER_SIMD_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_SIMD_INL_H
#undef VENEER_SIMD_INL_H
#else
#define VENEER_SIMD_INL_H
#endif

#include <hwy/highway.h>

#include <cstdint>

#include "image/range.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::ScalableTag<float>;
using IntTag = hn::RebindToSigned<FloatTag>;
using ByteTag = hn::ScalableTag<uint8_t>;
using Floats = hn::Vec<FloatTag>;
using Ints = hn::Vec<IntTag>;
using Bytes = hn::Vec<ByteTag>;

constexpr int kLanes = static_cast<int>(hn::MaxLanes(FloatTag()));
constexpr int kByteLanes = static_cast<int>(hn::MaxLanes(ByteTag()));

HWY_INLINE Floats splat(float value) { return hn::Set(FloatTag(), value); }
HWY_INLINE Floats load(const float* from) { return hn::LoadU(FloatTag(), from); }
HWY_INLINE Ints load(const int32_t* from) { return hn::LoadU(IntTag(), from); }
HWY_INLINE Bytes load(const uint8_t* from) { return hn::LoadU(ByteTag(), from); }
HWY_INLINE void store(Floats values, float* to) { hn::StoreU(values, FloatTag(), to); }
HWY_INLINE void store(Ints values, int32_t* to) { hn::StoreU(values, IntTag(), to); }
HWY_INLINE void store(Bytes values, uint8_t* to) { hn::StoreU(values, ByteTag(), to); }
HWY_INLINE Floats to_floats(Ints values) { return hn::ConvertTo(FloatTag(), values); }

// Adding this to a value within 2^22 of zero leaves its nearest integer in the low bits.
constexpr float kRounder = 0x1.8p23F;

// a * b + c to the nearest integer, which must be within 2^22 of zero; c itself is rounded first.
// Highway's own conversion takes three more instructions to guard against overflow.
HWY_INLINE Ints round_product(Floats a, Floats b, Floats c = splat(0)) {
  return hn::BitCast(IntTag(), hn::MulAdd(a, b, c + splat(kRounder))) -
         hn::BitCast(IntTag(), splat(kRounder));
}

HWY_INLINE Floats clamp(Floats values, float low, float high) {
  return hn::Min(hn::Max(values, splat(low)), splat(high));
}

HWY_INLINE Floats clamp_level(Floats values) { return clamp(values, 0, 255); }

// Exactly `from` at share 0 and exactly `to` at share 1.
HWY_INLINE Floats mix(Floats from, Floats to, Floats share) {
  return hn::MulAdd(to, share, from * (splat(1) - share));
}

// A smooth step from -1 to 1 that is flat outside that interval.
HWY_INLINE Floats ease(Floats values) {
  const Floats t = clamp(values, -1, 1);
  return t * hn::NegMulAdd(t * t, splat(0.5F), splat(1.5F));
}

// The least and greatest of the values seen, leaving out lanes past the end of a row.
class RangeFinder {
 public:
  HWY_INLINE RangeFinder() : low_(splat(Range().low)), high_(splat(Range().high)) {}

  HWY_INLINE void add(Floats values, int remaining) {
    if (remaining < kLanes) {
      values = hn::IfThenElse(hn::FirstN(FloatTag(), static_cast<size_t>(remaining)), values,
                              splat(hn::GetLane(values)));
    }
    low_ = hn::Min(low_, values);
    high_ = hn::Max(high_, values);
  }

  HWY_INLINE Range range() const {
    return {hn::GetLane(hn::MinOfLanes(FloatTag(), low_)),
            hn::GetLane(hn::MaxOfLanes(FloatTag(), high_))};
  }

 private:
  Floats low_;
  Floats high_;
};

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
