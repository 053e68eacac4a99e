#include "video/yuv.h"

#include <array>

namespace veneer {
namespace yuv {
namespace {

constexpr int kFractionBits = 16;
constexpr int kHalf = 1 << (kFractionBits - 1);
constexpr int kBlack = 16;
constexpr int kNeutral = 128;
constexpr double kLumaSpan = 219.0 / 255;
constexpr double kChromaSpan = 224.0 / 255;

int fixed(double value) { return static_cast<int>(std::lround(value * (1 << kFractionBits))); }

// Colours that RGB lacks come out up to 300 levels beyond it. Looking them up beats comparing.
constexpr int kMargin = 384;
constexpr auto kClamped = [] {
  std::array<uint8_t, 256 + 2 * kMargin> levels{};
  for (int i = 0; i < std::ssize(levels); ++i) levels[i] = std::clamp(i - kMargin, 0, 255);
  return levels;
}();

// The chroma of row `y`, times 4 and about 0, with its ends repeated.
void blend_rows(const uint8_t* plane, Size size, int y, std::vector<int>& row) {
  const uint8_t* own = plane + std::ptrdiff_t{y / 2} * size.width;
  const uint8_t* other =
      plane + std::ptrdiff_t{std::clamp(y / 2 + y % 2 * 2 - 1, 0, size.height - 1)} * size.width;
  for (int x = 0; x < size.width; ++x) row[x + 1] = 3 * own[x] + other[x] - 4 * kNeutral;
  row[0] = row[1];
  row[size.width + 1] = row[size.width];
}

void to_rgb(const YuvPlanes& planes, YuvMatrix matrix, Pixels& rgb) {
  const Size size = rgb.rect().size();
  const Size half{size.width / 2, size.height / 2};
  const double green = 1 - matrix.red - matrix.blue;
  // Interpolated chroma is 16 times its value.
  const double red_reach = 2 * (1 - matrix.red) / kChromaSpan / 16;
  const double blue_reach = 2 * (1 - matrix.blue) / kChromaSpan / 16;
  const int gain = fixed(1 / kLumaSpan);
  const int offset = kHalf + fixed(kMargin) - kBlack * gain;
  const int red_v = fixed(red_reach);
  const int blue_u = fixed(blue_reach);
  const int green_v = fixed(red_reach * matrix.red / green);
  const int green_u = fixed(blue_reach * matrix.blue / green);

  std::vector<int> u_row(half.width + 2);
  std::vector<int> v_row(half.width + 2);
  const uint8_t* luma = planes.data();
  auto* out = reinterpret_cast<uint8_t*>(rgb.data());
  const auto put = [&](int u, int v) {
    const int gray = *luma++ * gain + offset;
    *out++ = kClamped[(gray + red_v * v) >> kFractionBits];
    *out++ = kClamped[(gray - green_v * v - green_u * u) >> kFractionBits];
    *out++ = kClamped[(gray + blue_u * u) >> kFractionBits];
  };
  for (int y = 0; y < size.height; ++y) {
    blend_rows(planes.data() + size.area(), half, y, u_row);
    blend_rows(planes.data() + size.area() + half.area(), half, y, v_row);
    for (int x = 1; x <= half.width; ++x) {
      const int u = 3 * u_row[x];
      const int v = 3 * v_row[x];
      put(u + u_row[x - 1], v + v_row[x - 1]);
      put(u + u_row[x + 1], v + v_row[x + 1]);
    }
  }
}

void from_rgb(const Pixels& rgb, YuvMatrix matrix, YuvPlanes& planes) {
  const Size size = rgb.rect().size();
  planes.resize(yuv_bytes(size));
  const int luma_red = fixed(kLumaSpan * matrix.red);
  const int luma_blue = fixed(kLumaSpan * matrix.blue);
  const int luma_green = fixed(kLumaSpan) - luma_red - luma_blue;
  // The chroma comes from the sum of four pixels, by differences so that gray stays gray.
  const int own = fixed(kChromaSpan / 8);
  const int u_red = fixed(kChromaSpan / 8 * matrix.red / (1 - matrix.blue));
  const int v_blue = fixed(kChromaSpan / 8 * matrix.blue / (1 - matrix.red));
  constexpr int kLumaOffset = (kBlack << kFractionBits) + kHalf;
  constexpr int kChromaOffset = (kNeutral << kFractionBits) + kHalf;

  uint8_t* u = planes.data() + size.area();
  uint8_t* v = u + size.area() / 4;
  for (int y = 0; y < size.height; y += 2) {
    const auto* in = reinterpret_cast<const uint8_t*>(rgb.data() + y * rgb.stride());
    uint8_t* luma = planes.data() + std::ptrdiff_t{y} * size.width;
    for (int x = 0; x < size.width; x += 2) {
      int red = 0;
      int blue = 0;
      int green = 0;
      const auto take = [&](int at) {
        const int r = in[3 * at];
        const int g = in[3 * at + 1];
        const int b = in[3 * at + 2];
        luma[at] = (luma_red * r + luma_green * g + luma_blue * b + kLumaOffset) >> kFractionBits;
        red += r;
        green += g;
        blue += b;
      };
      take(x);
      take(x + 1);
      take(x + size.width);
      take(x + size.width + 1);
      *u++ = (own * (blue - green) - u_red * (red - green) + kChromaOffset) >> kFractionBits;
      *v++ = (own * (red - green) - v_blue * (blue - green) + kChromaOffset) >> kFractionBits;
    }
  }
}

}  // namespace
}  // namespace yuv

void yuv_to_rgb(const YuvPlanes& planes, YuvMatrix matrix, Pixels& rgb) {
  yuv::to_rgb(planes, matrix, rgb);
}

void rgb_to_yuv(const Pixels& rgb, YuvMatrix matrix, YuvPlanes& planes) {
  yuv::from_rgb(rgb, matrix, planes);
}

}  // namespace veneer
