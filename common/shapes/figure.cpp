#include "shapes/figure.h"

#include "planes/nearby.h"
#include "planes/relief.h"
#include "shapes/ground.h"
#include "shapes/halo.h"
#include "shapes/levels.h"
#include "shapes/parts.h"

namespace veneer {
namespace {

// In levels. Rounding leaves an opaque pixel a little below 255.
constexpr float kOpaque = 254;

// Whether any pixel has less than half of what the fullest has.
bool is_partial(const FloatPlane& levels) {
  const Range range = range_of(levels);
  return range.low < kOpaque && 2 * range.low < range.high;
}

// How much of what lies beside the shape is clear, and not just unselected.
FloatPlane clear_share(const FloatPlane& opacity, const FloatPlane& coverage) {
  const auto around = [](FloatPlane plane) {
    const Size size = plane.size();
    return doubled(softened(softened(halved(plane))), size);
  };
  return combine(
      [](float clear, float outside) { return smoothstep(0.7F, 0.95F, clear / (outside + 1e-4F)); },
      around(combine([](float level) { return 1 - level / 255; }, opacity)),
      around(combine([](float covered) { return 1 - covered; }, coverage)));
}

}  // namespace

bool has_shape(const Layer& layer) {
  return is_partial(layer.opacity) || is_partial(layer.selected) || find_ground(layer.colors);
}

Figure find_figure(Layer layer) {
  Figure figure;
  const bool has_selection = is_partial(layer.selected);
  figure.is_cut_out = is_partial(layer.opacity);
  figure.colors = std::move(layer.colors);
  std::optional<Ground> ground =
      has_selection || figure.is_cut_out ? std::nullopt : find_ground(figure.colors);
  if (ground) {
    lift_from_ground(std::move(*ground), figure);
  } else {
    figure.coverage =
        combine([](float opacity, float selected) { return opacity * selected / 255; },
                layer.opacity, layer.selected);
    // A shape that is half clear all over is still that shape.
    assign(
        figure.coverage,
        [most = std::max(range_of(figure.coverage).high, 1.0F)](float level) {
          return level / most;
        },
        figure.coverage);
    if (figure.is_cut_out && !has_selection) lift_from_halo(figure);
  }
  if (has_selection && figure.is_cut_out)
    figure.clear = clear_share(layer.opacity, figure.coverage);
  tell_parts_apart(figure);
  settle_on_ground(figure);
  return figure;
}

}  // namespace veneer
