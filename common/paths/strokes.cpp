#include "paths/strokes.h"

#include <algorithm>
#include <limits>

namespace veneer {

Place offset_from(Place start, Place end, Place place) {
  const Place piece = end - start;
  const double along = (place - start).dot(piece) / std::max(piece.dot(piece), 1e-30);
  return place - start - piece * std::clamp(along, 0.0, 1.0);
}

double distance_to(const Stroke& stroke, Place place) {
  double least = std::numeric_limits<double>::max();
  for (std::size_t i = 1; i < stroke.size(); ++i)
    least = std::min(least, offset_from(stroke[i - 1], stroke[i], place).length());
  return least;
}

// Douglas and Peucker, "Algorithms for the Reduction of the Number of Points Required to Represent
// a Digitized Line or its Caricature", 1973.
Stroke simplified(const Stroke& stroke, double tolerance) {
  if (stroke.size() < 3) return stroke;
  Stroke kept{stroke.front()};
  std::vector<std::size_t> ends{stroke.size() - 1};
  for (std::size_t start = 0; !ends.empty();) {
    std::size_t furthest = 0;
    double most = tolerance;
    for (std::size_t i = start + 1; i < ends.back(); ++i) {
      const double away = offset_from(stroke[start], stroke[ends.back()], stroke[i]).length();
      if (away > most) {
        most = away;
        furthest = i;
      }
    }
    if (furthest > 0) {
      ends.push_back(furthest);
      continue;
    }
    start = ends.back();
    ends.pop_back();
    kept.push_back(stroke[start]);
  }
  return kept;
}

}  // namespace veneer
