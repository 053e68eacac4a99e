// Both ways are sums of whole numbers, so every processor gives the same bytes. A row goes through
// a copy with room for a last, partial vector.
#include "image/yuv.h"

#include <cmath>

#include "image/plane.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "image/yuv.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {
namespace yuv {

constexpr int kFractionBits = 16;
constexpr int kHalf = 1 << (kFractionBits - 1);
constexpr int kBlack = 16;
constexpr int kNeutral = 128;
constexpr double kLumaSpan = 219.0 / 255;
constexpr double kChromaSpan = 224.0 / 255;

using LevelTag = hn::Rebind<uint8_t, IntTag>;
using Levels = hn::Vec<LevelTag>;

inline int fixed(double value) {
  return static_cast<int>(std::lround(value * (1 << kFractionBits)));
}

HWY_INLINE Ints whole(int value) { return hn::Set(IntTag(), value); }
HWY_INLINE Ints widened(Levels levels) { return hn::PromoteTo(IntTag(), levels); }
HWY_INLINE Ints levels_at(const uint8_t* from) { return widened(hn::LoadU(LevelTag(), from)); }
HWY_INLINE Levels to_levels(Ints sums) {
  return hn::DemoteTo(LevelTag(), hn::ShiftRight<kFractionBits>(sums));
}

// The chroma of the picture's row `y`, interpolated both ways: about 0, and 16 times its value.
void spread_chroma(const uint8_t* plane, Size half, int y, Plane<uint8_t>& bytes, int32_t* blended,
                   int32_t* out) {
  const int other = std::clamp(y / 2 + y % 2 * 2 - 1, 0, half.height - 1);
  std::copy_n(plane + std::ptrdiff_t{y / 2} * half.width, half.width, bytes[0]);
  std::copy_n(plane + std::ptrdiff_t{other} * half.width, half.width, bytes[1]);
  const uint8_t* nearer = bytes[0];
  const uint8_t* farther = bytes[1];
  for (int x = 0; x < half.width; x += kLanes) {
    store(levels_at(nearer + x) * whole(3) + levels_at(farther + x) - whole(4 * kNeutral),
          blended + 1 + x);
  }
  blended[0] = blended[1];
  blended[half.width + 1] = blended[half.width];
  for (int x = 0; x < half.width; x += kLanes) {
    const Ints own = load(blended + 1 + x) * whole(3);
    hn::StoreInterleaved2(own + load(blended + x), own + load(blended + 2 + x), IntTag(),
                          out + 2 * x);
  }
}

}  // namespace yuv

void decode_yuv(const YuvPlanes& planes, YuvMatrix matrix, Pixels& rgb) {
  using namespace yuv;
  const Size size = rgb.rect().size();
  const Size half{size.width / 2, size.height / 2};
  const double green = 1 - matrix.red - matrix.blue;
  const double red_reach = 2 * (1 - matrix.red) / kChromaSpan / 16;
  const double blue_reach = 2 * (1 - matrix.blue) / kChromaSpan / 16;
  const Ints gain = whole(fixed(1 / kLumaSpan));
  const Ints offset = whole(kHalf) - whole(kBlack) * gain;
  const Ints red_v = whole(fixed(red_reach));
  const Ints blue_u = whole(fixed(blue_reach));
  const Ints green_v = whole(fixed(red_reach * matrix.red / green));
  const Ints green_u = whole(fixed(blue_reach * matrix.blue / green));

  const int room = size.width + 2 * kLanes;
  Plane<uint8_t> bytes({3 * room, 2});
  Plane<int32_t> chroma({room, 3});
  uint8_t* const luma = bytes[0];
  uint8_t* const out = bytes[1];
  int32_t* const u_row = chroma[0];
  int32_t* const v_row = chroma[1];
  for (int y = 0; y < size.height; ++y) {
    spread_chroma(planes.data() + size.area(), half, y, bytes, chroma[2], u_row);
    spread_chroma(planes.data() + size.area() + half.area(), half, y, bytes, chroma[2], v_row);
    std::copy_n(planes.data() + std::ptrdiff_t{y} * size.width, size.width, luma);
    for (int x = 0; x < size.width; x += kLanes) {
      const Ints gray = levels_at(luma + x) * gain + offset;
      const Ints u = load(u_row + x);
      const Ints v = load(v_row + x);
      hn::StoreInterleaved3(to_levels(gray + red_v * v),
                            to_levels(gray - green_v * v - green_u * u),
                            to_levels(gray + blue_u * u), LevelTag(), out + 3 * x);
    }
    std::copy_n(out, rgb.stride(), reinterpret_cast<uint8_t*>(rgb.data() + y * rgb.stride()));
  }
}

void encode_yuv(const Pixels& rgb, YuvMatrix matrix, YuvPlanes& planes) {
  using namespace yuv;
  const Size size = rgb.rect().size();
  planes.resize(yuv_bytes(size));
  const Ints luma_red = whole(fixed(kLumaSpan * matrix.red));
  const Ints luma_blue = whole(fixed(kLumaSpan * matrix.blue));
  const Ints luma_gray = whole(fixed(kLumaSpan));
  // The chroma comes from the sum of four pixels, by differences so that gray stays gray.
  const Ints own = whole(fixed(kChromaSpan / 8));
  const Ints u_red = whole(fixed(kChromaSpan / 8 * matrix.red / (1 - matrix.blue)));
  const Ints v_blue = whole(fixed(kChromaSpan / 8 * matrix.blue / (1 - matrix.red)));
  const Ints luma_offset = whole((kBlack << kFractionBits) + kHalf);
  const Ints chroma_offset = whole((kNeutral << kFractionBits) + kHalf);

  const int room = size.width + 2 * kLanes;
  Plane<uint8_t> bytes({3 * room, 2});
  Plane<int32_t> beyond_green({room, 2});
  uint8_t* const in = bytes[0];
  uint8_t* const out = bytes[1];
  int32_t* const reds = beyond_green[0];
  int32_t* const blues = beyond_green[1];
  for (int y = 0; y < size.height; ++y) {
    const bool is_lower = y % 2 == 1;
    std::copy_n(reinterpret_cast<const uint8_t*>(rgb.data() + y * rgb.stride()), rgb.stride(), in);
    for (int x = 0; x < size.width; x += kLanes) {
      Levels levels[3];
      hn::LoadInterleaved3(LevelTag(), in + 3 * x, levels[0], levels[1], levels[2]);
      const Ints green = widened(levels[1]);
      const Ints red = widened(levels[0]) - green;
      const Ints blue = widened(levels[2]) - green;
      hn::StoreU(to_levels(luma_gray * green + luma_red * red + luma_blue * blue + luma_offset),
                 LevelTag(), out + x);
      store(is_lower ? red + load(reds + x) : red, reds + x);
      store(is_lower ? blue + load(blues + x) : blue, blues + x);
    }
    std::copy_n(out, size.width, planes.data() + std::ptrdiff_t{y} * size.width);
    if (!is_lower) continue;

    const auto pairs = [](const int32_t* from) HWY_ATTR {
      Ints left;
      Ints right;
      hn::LoadInterleaved2(IntTag(), from, left, right);
      return left + right;
    };
    const int half = size.width / 2;
    for (int x = 0; x < half; x += kLanes) {
      const Ints red = pairs(reds + 2 * x);
      const Ints blue = pairs(blues + 2 * x);
      hn::StoreU(to_levels(own * blue - u_red * red + chroma_offset), LevelTag(), in + x);
      hn::StoreU(to_levels(own * red - v_blue * blue + chroma_offset), LevelTag(), out + x);
    }
    uint8_t* u = planes.data() + size.area() + std::ptrdiff_t{y / 2} * half;
    std::copy_n(in, half, u);
    std::copy_n(out, half, u + size.area() / 4);
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(decode_yuv);
HWY_EXPORT(encode_yuv);

void yuv_to_rgb(const YuvPlanes& planes, YuvMatrix matrix, Pixels& rgb) {
  HWY_DYNAMIC_DISPATCH(decode_yuv)(planes, matrix, rgb);
}

void rgb_to_yuv(const Pixels& rgb, YuvMatrix matrix, YuvPlanes& planes) {
  HWY_DYNAMIC_DISPATCH(encode_yuv)(rgb, matrix, planes);
}

}  // namespace veneer
#endif
