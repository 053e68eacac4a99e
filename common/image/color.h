#pragma once

#include <cstdint>

namespace veneer {

// A colour as "#rrggbb" writes it: three perceptual levels in one number.
struct Color {
  int packed = 0;

  static constexpr Color of(uint8_t red, uint8_t green, uint8_t blue) {
    return {red << 16 | green << 8 | blue};
  }

  constexpr uint8_t red() const { return static_cast<uint8_t>(packed >> 16); }
  constexpr uint8_t green() const { return static_cast<uint8_t>(packed >> 8); }
  constexpr uint8_t blue() const { return static_cast<uint8_t>(packed); }
  bool operator==(const Color&) const = default;
};

// Between sRGB and the levels of a picture.
class ColorSpace {
 public:
  virtual ~ColorSpace() = default;
  virtual Color from_srgb(Color color) const { return color; }
  virtual Color to_srgb(Color levels) const { return levels; }
};

// One colour of a palette.
struct Swatch {
  // In the picture's colour space.
  Color levels;
  Color srgb;
};

}  // namespace veneer
