#include "twins/twins.h"

namespace veneer::twin {

FloatPlane plotted(const std::vector<Stroke>& strokes, double width, Size size) {
  return generate(size, [&](int x, int y) {
    double away = 1e9;
    for (const Stroke& stroke : strokes)
      away = std::min(away, distance_to(stroke, {x + 0.5, y + 0.5}));
    return std::clamp(width / 2 + 0.5 - away, 0.0, 1.0);
  });
}

}  // namespace veneer::twin
