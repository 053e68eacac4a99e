// Colours as a luma and two differences from it, in which distances are roughly those seen.
#pragma once

#include <cmath>

#include "image/color.h"
#include "image/plane.h"

namespace veneer {

// In levels.
struct Ycc {
  float luma = 0;
  float red = 0;
  float blue = 0;

  static Ycc of(float r, float g, float b) {
    const float luma = 0.299F * r + 0.587F * g + 0.114F * b;
    return {luma, r - luma, b - luma};
  }
  static Ycc of(Color color) { return of(color.red(), color.green(), color.blue()); }
  static Ycc at(const Image& image, int x, int y) {
    return of(rgb_channel(image, 0)[y][x], rgb_channel(image, 1)[y][x],
              rgb_channel(image, 2)[y][x]);
  }

  Color color() const {
    const auto level = [](float value) {
      return static_cast<uint8_t>(std::lround(std::clamp(value, 0.0F, 255.0F)));
    };
    return Color::of(level(luma + red), level(luma - (0.299F * red + 0.114F * blue) / 0.587F),
                     level(luma + blue));
  }

  Ycc operator+(Ycc other) const { return {luma + other.luma, red + other.red, blue + other.blue}; }
  Ycc operator-(Ycc other) const { return {luma - other.luma, red - other.red, blue - other.blue}; }
  Ycc operator*(float factor) const { return {luma * factor, red * factor, blue * factor}; }
  Ycc with_chroma_times(float factor) const { return {luma, red * factor, blue * factor}; }
  float dot(Ycc other) const { return luma * other.luma + red * other.red + blue * other.blue; }
  float squared() const { return dot(*this); }

  // The same hue at another luma. Shadows are raised without their noise.
  Ycc at_luma(float tone) const {
    constexpr float kToe = 50;
    const float gain = (tone + kToe) / (luma + kToe);
    return {tone, red * gain, blue * gain};
  }
};

}  // namespace veneer
