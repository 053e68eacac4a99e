#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace veneer {

struct Size {
  int width = 0;
  int height = 0;

  int64_t area() const { return int64_t{width} * height; }
  bool operator==(const Size&) const = default;
};

// With `step` pixels to each of the new ones.
inline Size reduced(Size size, double step) {
  const auto reduce = [step](int length) {
    return std::max(1, static_cast<int>(std::lround(length / step)));
  };
  return {reduce(size.width), reduce(size.height)};
}

struct Shift {
  float x = 0;
  float y = 0;
};

struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  static Rect of(Size size) { return {0, 0, size.width, size.height}; }

  int right() const { return x + width; }
  int bottom() const { return y + height; }
  Size size() const { return {width, height}; }
  bool empty() const { return width <= 0 || height <= 0; }
  Rect moved(int dx, int dy) const { return {x + dx, y + dy, width, height}; }
  Rect grown(int margin) const {
    return {x - margin, y - margin, width + 2 * margin, height + 2 * margin};
  }
  bool operator==(const Rect&) const = default;
};

inline Rect intersect(const Rect& a, const Rect& b) {
  const int x = std::max(a.x, b.x);
  const int y = std::max(a.y, b.y);
  const Rect both{x, y, std::min(a.right(), b.right()) - x, std::min(a.bottom(), b.bottom()) - y};
  return both.empty() ? Rect{} : both;
}

inline Rect unite(const Rect& a, const Rect& b) {
  if (a.empty() || b.empty()) return a.empty() ? b : a;
  const int x = std::min(a.x, b.x);
  const int y = std::min(a.y, b.y);
  return {x, y, std::max(a.right(), b.right()) - x, std::max(a.bottom(), b.bottom()) - y};
}

inline int divide_up(int value, int divisor) { return (value + divisor - 1) / divisor; }
inline int round_up(int value, int multiple) { return divide_up(value, multiple) * multiple; }

}  // namespace veneer
