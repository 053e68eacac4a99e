#include "paths/strokes.h"

#include <algorithm>
#include <limits>
#include <utility>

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

Stroke smoothed(Stroke stroke, int rounds) {
  for (int round = 0; round < rounds && stroke.size() > 2; ++round) {
    Place before = stroke[0];
    for (std::size_t i = 1; i + 1 < stroke.size(); ++i)
      before = std::exchange(stroke[i], (before + stroke[i] + stroke[i + 1]) * (1.0 / 3));
  }
  return stroke;
}

Stroke subdivided(const Stroke& stroke, double step) {
  Stroke finer(stroke.begin(), stroke.begin() + (stroke.empty() ? 0 : 1));
  for (std::size_t i = 1; i < stroke.size(); ++i) {
    const Place piece = stroke[i] - stroke[i - 1];
    const int count = static_cast<int>(piece.length() / step) + 1;
    for (int part = 1; part < count; ++part)
      finer.push_back(stroke[i - 1] + piece * (1.0 * part / count));
    finer.push_back(stroke[i]);
  }
  return finer;
}

void add_runs(const Stroke& stroke, const std::function<bool(Place)>& is_wanted, double bridged,
              double shortest, std::vector<Stroke>& runs) {
  struct Corner {
    Stroke::const_iterator place;
    double way;
  };
  Corner first{stroke.end(), 0};
  Corner last = first;
  const auto finish = [&] {
    if (first.place != last.place && last.way - first.way >= shortest)
      runs.emplace_back(first.place, last.place + 1);
  };
  double way = 0;
  for (auto place = stroke.begin(); place != stroke.end(); ++place) {
    if (place != stroke.begin()) way += (*place - *(place - 1)).length();
    if (!is_wanted(*place)) continue;
    if (first.place == stroke.end() || (place != last.place + 1 && way - last.way > bridged)) {
      finish();
      first = {place, way};
    }
    last = {place, way};
  }
  finish();
}

}  // namespace veneer
