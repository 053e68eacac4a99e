#include "vectors/bitmap.h"

#include <cmath>
#include <memory>
#include <span>

namespace veneer {
namespace {

// Writes each point as a step from the last, which takes half the digits.
class PathWriter {
 public:
  explicit PathWriter(std::string& text) : text_(text) {}

  void write(char command, std::span<const potrace_dpoint_t> points) {
    if (command != last_ || command == 'M') text_ += command;
    last_ = command;
    if (command == 'M') x_ = y_ = 0;
    for (const potrace_dpoint_t& point : points) {
      write_number(steps(point.x) - x_);
      write_number(steps(point.y) - y_);
    }
    x_ = steps(points.back().x);
    y_ = steps(points.back().y);
  }

 private:
  static long steps(double pixels) { return std::lround(pixels * kStepsInPixel); }

  void write_number(long number) {
    if (number >= 0 && text_.back() <= '9') text_ += ' ';
    text_ += std::to_string(number);
  }

  std::string& text_;
  char last_ = 0;
  long x_ = 0;
  long y_ = 0;
};

void write_curve(const potrace_curve_t& curve, std::string& text) {
  PathWriter writer(text);
  writer.write('M', {&curve.c[curve.n - 1][2], 1});
  for (int i = 0; i < curve.n; ++i) {
    const std::span<const potrace_dpoint_t> points(curve.c[i]);
    if (curve.tag[i] == POTRACE_CURVETO) {
      writer.write('c', points);
    } else {
      writer.write('l', points.subspan(1, 1));
      writer.write('l', points.subspan(2, 1));
    }
  }
  text += "z\n";
}

// No exception may pass through libpotrace, so one from the listener waits until it has returned.
struct ProgressRelay {
  static void report(double fraction, void* self) {
    auto& relay = *static_cast<ProgressRelay*>(self);
    try {
      if (!relay.failure) relay.progress.report(fraction);
    } catch (...) {
      relay.failure = std::current_exception();
    }
  }

  const Progress& progress;
  std::exception_ptr failure = nullptr;
};

}  // namespace

Outlines Bitmap::outlines(const Progress& progress) {
  constexpr std::size_t kLongPart = 100'000;
  const std::unique_ptr<potrace_param_t, void (*)(potrace_param_t*)> parameters(
      potrace_param_default(), potrace_param_free);
  if (!parameters) throw std::bad_alloc();
  ProgressRelay relay{progress};
  parameters->progress = {ProgressRelay::report, &relay, 0, 1, 0.01};
  const potrace_bitmap_t bitmap{size_.width, size_.height, stride_, words_.data()};
  const std::unique_ptr<potrace_state_t, void (*)(potrace_state_t*)> traced(
      potrace_trace(parameters.get(), &bitmap), potrace_state_free);
  if (relay.failure) std::rethrow_exception(relay.failure);
  if (!traced || traced->status != POTRACE_STATUS_OK) throw std::bad_alloc();
  Outlines parts;
  // In this list a shape's holes come right after it.
  for (const potrace_path_t* path = traced->plist; path != nullptr; path = path->next) {
    if (parts.empty() || (path->sign == '+' && parts.back().size() > kLongPart))
      parts.emplace_back();
    write_curve(path->curve, parts.back());
  }
  return parts;
}

}  // namespace veneer
