// How the preview's thread gets at GIMP's pixels.
#pragma once

#include <functional>

#include "image/reduce.h"

namespace veneer {

// Runs a read of GIMP's pixels on the thread where that is allowed, and waits for it.
using Relay = std::function<void(const std::function<void()>&)>;

class RelayedSource : public Source {
 public:
  RelayedSource(const Source& source, const Relay& relay) : source_(source), relay_(relay) {}

  PixelFormat format() const override { return source_.format(); }
  Rect bounds() const override { return source_.bounds(); }
  Color from_srgb(Color color) const override { return source_.from_srgb(color); }
  void read(Rect rect, Pixels& out) const override {
    relay_([&] { source_.read(rect, out); });
  }

 private:
  const Source& source_;
  const Relay& relay_;
};

inline Size at_most(Size size, Size limit) {
  return {std::clamp(size.width, 1, limit.width), std::clamp(size.height, 1, limit.height)};
}

inline Pixels shrink(const Source& source, Rect rect, Size size, PixelFormat format,
                     Averaging averaging, const Progress& progress) {
  Pixels pixels(format, Rect::of(size));
  if (size == rect.size() && format == source.format() &&
      intersect(rect, source.bounds()) == rect) {
    source.read(rect, pixels);
  } else {
    reduce_to_pixels(source, rect, averaging, pixels, progress);
  }
  return pixels;
}

}  // namespace veneer
