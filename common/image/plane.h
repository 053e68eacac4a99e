#pragma once

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <vector>

#include "image/rect.h"
#include "runtime/memory.h"
#include "runtime/parallel.h"

namespace veneer {

// One channel of a picture, or a matrix. Each row starts on a cache line and is followed by at
// least one spare line, so kernels need no code for a last, partial vector.
template <class T>
class Plane {
 public:
  Plane() = default;
  explicit Plane(Size size) { reshape(size); }

  // Keeps the memory if it is large enough, and with it any old values: for scratch planes.
  void reshape(Size size, Contents fresh = Contents::kZeros) {
    constexpr int kPerLine = kLineBytes / sizeof(T);
    const std::ptrdiff_t stride = round_up(size.width, kPerLine) + kPerLine;
    const std::size_t bytes = stride * size.height * sizeof(T);
    if (bytes > memory_.size()) memory_ = AlignedBytes(bytes, fresh);
    data_ = static_cast<T*>(memory_.data());
    stride_ = stride;
    size_ = size;
  }

  Size size() const { return size_; }
  bool empty() const { return size_.width == 0; }
  int width() const { return size_.width; }
  int height() const { return size_.height; }
  std::ptrdiff_t stride() const { return stride_; }

  T* operator[](int y) { return data_ + y * stride_; }
  const T* operator[](int y) const { return data_ + y * stride_; }

  // Rows outside the plane repeat the nearest edge.
  const T* nearest_row(int y) const { return (*this)[std::clamp(y, 0, height() - 1)]; }

 private:
  AlignedBytes memory_;
  T* data_ = nullptr;
  Size size_;
  std::ptrdiff_t stride_ = 0;
};

using FloatPlane = Plane<float>;

// For a caller that sets every pixel. Only what vectors reach beyond the rows is zeroed.
inline FloatPlane unfilled_plane(Size size) {
  FloatPlane plane;
  plane.reshape(size, Contents::kAny);
  for (int y = 0; y < size.height; ++y) std::fill(plane[y] + size.width, plane[y + 1], 0.0F);
  return plane;
}

// One gray plane, or red, green and blue; perceptual levels from 0 to 255.
using Image = std::vector<FloatPlane>;

template <class T = float>
std::vector<Plane<T>> make_planes(std::size_t count, Size size,
                                  Contents contents = Contents::kZeros) {
  std::vector<Plane<T>> planes(count);
  for (Plane<T>& plane : planes) plane.reshape(size, contents);
  return planes;
}

// Copies columns first to first + count - 1 of a row; those outside it repeat the nearest edge.
template <class T>
void copy_repeating_edges(const T* row, int width, int first, int count, T* out) {
  const int before = std::clamp(-first, 0, count);
  const int inside = std::clamp(width - (first + before), 0, count - before);
  std::fill_n(out, before, row[0]);
  std::copy_n(row + std::clamp(first, 0, width), inside, out + before);
  std::fill_n(out + before + inside, count - before - inside, row[width - 1]);
}

// Planes of two sizes would be read out of step, or beyond their ends. The check costs nothing
// beside the work on them, so every build makes it.
template <class First, class... Planes>
void require_same_size(const First& first, const Planes&... others) {
  if (((others.size() != first.size()) || ...)) throw std::logic_error("planes differ in size");
}

// Sets each pixel of `out` to formula(the inputs' pixels there). `out` may be one of the inputs.
template <class T, class Formula, class... Planes>
void assign(Plane<T>& out, Formula formula, const Planes&... inputs) {
  require_same_size(out, inputs...);
  parallel_rows(out.height(), [&](int y) {
    [formula, width = out.width(), row = out[y]](const auto*... rows) {
      for (int x = 0; x < width; ++x) row[x] = formula(rows[x]...);
    }(inputs[y]...);
  });
}

template <class Formula, class First, class... Planes>
FloatPlane combine(Formula formula, const First& first, const Planes&... others) {
  FloatPlane out = unfilled_plane(first.size());
  assign(out, formula, first, others...);
  return out;
}

inline FloatPlane clone(const FloatPlane& plane) {
  return combine([](float value) { return value; }, plane);
}

inline Image clone(const Image& image) {
  Image copy;
  for (const FloatPlane& plane : image) copy.push_back(clone(plane));
  return copy;
}

// A gray image is the case R = G = B.
inline const FloatPlane& rgb_channel(const Image& image, std::size_t channel) {
  return image[std::min(channel, image.size() - 1)];
}

inline FloatPlane channel_mean(const Image& image) {
  if (image.size() == 1) return clone(image[0]);
  return combine([](float r, float g, float b) { return (r + g + b) * (1.0F / 3); }, image[0],
                 image[1], image[2]);
}

}  // namespace veneer
