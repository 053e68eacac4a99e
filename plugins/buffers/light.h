// Rows of pixels as linear light, in which GIMP lays one layer over another.
#pragma once

#include <array>
#include <vector>

#include "buffers/codec.h"

namespace veneer {

using Rgba = std::array<float, 4>;
using LightRow = std::vector<Rgba>;

// For pixels in the codec's core format. Rows count from the top of their rectangle.
class Light {
 public:
  explicit Light(const Codec& codec)
      : format_(babl_format_with_space("RGBA float", babl_format_get_space(codec.core()))),
        from_pixels_(babl_fish(codec.core(), format_)),
        to_pixels_(babl_fish(format_, codec.core())) {}

  const Babl* format() const { return format_; }

  LightRow read(const Pixels& pixels, int row) const {
    LightRow light(pixels.rect().width);
    babl_process(from_pixels_, pixels.data() + row * pixels.stride(), light.data(),
                 pixels.rect().width);
    return light;
  }
  void write(const LightRow& light, Pixels& pixels, int row) const {
    babl_process(to_pixels_, light.data(), pixels.data() + row * pixels.stride(),
                 pixels.rect().width);
  }

 private:
  const Babl* format_;
  const Babl* from_pixels_;
  const Babl* to_pixels_;
};

}  // namespace veneer
