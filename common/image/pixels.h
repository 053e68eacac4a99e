// Interleaved pixels as hosts store them, and the sources that hand them over in strips.
#pragma once

#include <cstddef>
#include <vector>

#include "image/color.h"
#include "image/rect.h"

namespace veneer {

// Integers span their whole range; floats are nominally 0 to 1.
enum class Sample { kByte = 1, kWord = 2, kFloat = 4 };

// Perceptual gray or RGB, then straight alpha if there is any.
struct PixelFormat {
  Sample sample = Sample::kByte;
  int colors = 3;
  bool has_alpha = false;

  int components() const { return colors + (has_alpha ? 1 : 0); }
  int bytes() const { return components() * static_cast<int>(sample); }
  bool operator==(const PixelFormat&) const = default;
};

// A rectangle of a picture, with rows packed end to end.
class Pixels {
 public:
  Pixels() = default;
  Pixels(PixelFormat format, Rect rect) { reshape(format, rect); }

  void reshape(PixelFormat format, Rect rect) {
    format_ = format;
    rect_ = rect;
    bytes_.resize(rect.size().area() * format.bytes());
  }

  PixelFormat format() const { return format_; }
  Rect rect() const { return rect_; }
  std::ptrdiff_t stride() const { return std::ptrdiff_t{rect_.width} * format_.bytes(); }
  std::byte* data() { return bytes_.data(); }
  const std::byte* data() const { return bytes_.data(); }

  // Positions are the picture's, not the rectangle's.
  std::byte* at(int x, int y) { return data() + offset(x, y); }
  const std::byte* at(int x, int y) const { return data() + offset(x, y); }

  bool operator==(const Pixels&) const = default;

 private:
  std::ptrdiff_t offset(int x, int y) const {
    return (y - rect_.y) * stride() + std::ptrdiff_t{x - rect_.x} * format_.bytes();
  }

  PixelFormat format_;
  Rect rect_;
  std::vector<std::byte> bytes_;
};

// A picture that may be too large to hold. It is read on the thread that started the job.
class Source : public ColorSpace {
 public:
  virtual PixelFormat format() const = 0;
  // Outside this rectangle the picture is transparent.
  virtual Rect bounds() const = 0;
  // `rect` lies within the bounds.
  virtual void read(Rect rect, Pixels& out) const = 0;
};

class MemorySource : public Source {
 public:
  explicit MemorySource(const Pixels& pixels) : pixels_(pixels) {}

  PixelFormat format() const override { return pixels_.format(); }
  Rect bounds() const override { return pixels_.rect(); }
  void read(Rect rect, Pixels& out) const override {
    out.reshape(format(), rect);
    for (int y = rect.y; y < rect.bottom(); ++y) {
      std::copy_n(pixels_.at(rect.x, y), out.stride(), out.at(rect.x, y));
    }
  }

 private:
  const Pixels& pixels_;
};

}  // namespace veneer
