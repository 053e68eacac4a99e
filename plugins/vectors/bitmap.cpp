#include "vectors/bitmap.h"

#include <algorithm>
#include <cmath>
#include <memory>

namespace veneer {
namespace {

Outline outline_of(const potrace_curve_t& curve, Size page, int magnification) {
  const auto node = [=](potrace_dpoint_t point) {
    const auto steps = [=](double pixels, int length) {
      return static_cast<int>(
          std::lround(std::clamp(pixels, 0.0, 1.0 * length) * kStepsInPixel / magnification));
    };
    return Node{steps(point.x, page.width), steps(point.y, page.height)};
  };
  Outline outline;
  for (int i = 0; i < curve.n; ++i) {
    const potrace_dpoint_t* points = curve.c[i];
    if (curve.tag[i] == POTRACE_CURVETO) {
      outline.push_back({node(points[2]), true, node(points[0]), node(points[1])});
    } else {
      outline.insert(outline.end(), {{node(points[1])}, {node(points[2])}});
    }
  }
  return outline;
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

std::vector<Patch> Bitmap::patches(int magnification, const Progress& progress) {
  const std::unique_ptr<potrace_param_t, void (*)(potrace_param_t*)> parameters(
      potrace_param_default(), potrace_param_free);
  if (!parameters) throw std::bad_alloc();
  ProgressRelay relay{progress};
  parameters->progress = {ProgressRelay::report, &relay, 0, 1, 0.01};
  // The curves need be no truer to a large bitmap than to the picture.
  parameters->opttolerance *= magnification;
  const potrace_bitmap_t bitmap{size_.width, size_.height, stride_, words_.data()};
  const std::unique_ptr<potrace_state_t, void (*)(potrace_state_t*)> traced(
      potrace_trace(parameters.get(), &bitmap), potrace_state_free);
  if (relay.failure) std::rethrow_exception(relay.failure);
  if (!traced || traced->status != POTRACE_STATUS_OK) throw std::bad_alloc();
  std::vector<Patch> all;
  // In this list a patch's holes come right after it.
  for (const potrace_path_t* path = traced->plist; path != nullptr; path = path->next) {
    if (all.empty() || path->sign == '+') all.emplace_back();
    all.back().push_back(outline_of(path->curve, size_, magnification));
  }
  return all;
}

}  // namespace veneer
