#pragma once

#include <babl/babl.h>

#include <cstddef>
#include <vector>

#include "buffers/curve.h"
#include "image/pixels.h"

namespace veneer {

enum class Reading {
  kColor,
  // A mask or channel: its numbers are its tones, whatever its format claims about light.
  kAsStored,
  // A colour picture as the source for a mask. For reading only.
  kGray,
};

const Babl* with_alpha(const Babl* format);

// Converts between a buffer's own pixels and the core's, within the buffer's colour space. The
// usual formats need no conversion, and the others are not left to babl: see curve.h.
class Codec {
 public:
  Codec(const Babl* stored, Reading reading);

  // GIMP 2.10's formats all claim to be sRGB. This corrects `core_as_doubles`, and no pixel.
  void tell_true_space(const Babl* space);

  // The format to exchange with the buffer: its own, or RGB for a palette.
  const Babl* native() const { return native_; }
  // The same bytes, as they are meant: this differs for a mask.
  const Babl* understood() const { return understood_; }
  bool is_color() const { return is_color_; }
  // What the core's pixels mean as colours.
  const Babl* core() const { return core_; }
  // The same as doubles, with alpha.
  const Babl* core_as_doubles() const { return core_as_doubles_; }
  PixelFormat format() const { return format_; }
  bool is_direct() const { return understood_ == core_; }

  // Only for a codec that is not direct. `pixels` has its shape already.
  void decode(const std::byte* native, Pixels& pixels) const;
  void encode(const Pixels& pixels, std::byte* native) const;
  // Encodes only the colours and alphas that differ from `before`, so that all else stays bit for
  // bit.
  void encode_changes(const Pixels& pixels, const Pixels& before, std::byte* native) const;

  std::vector<std::byte> room_for(Rect rect) const;

 private:
  const Babl* native_;
  const Babl* understood_;
  const Babl* core_;
  const Babl* core_as_doubles_;
  PixelFormat format_;
  bool is_color_;
  bool stores_light_ = false;
  const ToneCurve* curve_ = nullptr;
};

}  // namespace veneer
