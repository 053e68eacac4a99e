#include "paths/curves.h"

#include <algorithm>

#include "planes/relief.h"

namespace veneer {
namespace {

constexpr int kHalvings = 4;

// A quarter turn clockwise, where y runs down.
Place turned(Place way) { return {-way.y, way.x}; }

// The corners on the unit circle, clockwise or not, found by halving. Angles would need the
// platform's own sine, whose last bits differ.
Stroke around(Place start, Place end, double sense) {
  Stroke corners{start, end};
  for (int round = 0; round <= kHalvings; ++round) {
    Stroke finer{start};
    for (std::size_t i = 1; i < corners.size(); ++i) {
      const Place outwards = turned(corners[i - 1] - corners[i]) * sense;
      finer.push_back(outwards * (1 / std::max(outwards.length(), 1e-30)));
      finer.push_back(corners[i]);
    }
    corners = std::move(finer);
  }
  return {corners.begin() + 1, corners.end()};
}

}  // namespace

Stroke along_cubic(Place start, Place first_handle, Place second_handle, Place end) {
  constexpr int kPieces = 1 << kHalvings;
  Stroke corners;
  for (int i = 1; i <= kPieces; ++i) {
    const double t = 1.0 * i / kPieces;
    const double s = 1 - t;
    corners.push_back(start * (s * s * s) + first_handle * (3 * s * s * t) +
                      second_handle * (3 * s * t * t) + end * (t * t * t));
  }
  return corners;
}

// Worked out where the ellipse is the unit circle.
Stroke along_arc(Place start, const Arc& arc, Place end) {
  constexpr double kTiny = 1e-9;
  if (std::min({arc.radii.x, arc.radii.y, (end - start).length()}) < kTiny) return {end};
  const auto turns = static_cast<float>(arc.turns);
  const Place axis{cosine_of_turns(turns), cosine_of_turns(turns - 0.25F)};
  const Place half = (end - start) * 0.5;
  Place chord{half.dot(axis) / arc.radii.x, half.dot(turned(axis)) / arc.radii.y};
  // Radii that are too small to reach grow until they do.
  const double growth = std::max(chord.length(), 1.0);
  chord = chord * (1 / growth);
  const double sense = arc.is_clockwise ? 1 : -1;
  const double rise = std::sqrt(std::max(1 / chord.dot(chord) - 1, 0.0));
  const Place centre = turned(chord) * (arc.is_large ? -sense * rise : sense * rise);
  Stroke corners = around(chord * -1 - centre, chord - centre, sense);
  for (Place& corner : corners) {
    const Place from_middle = (corner + centre) * growth;
    corner = start + half + axis * (from_middle.x * arc.radii.x) +
             turned(axis) * (from_middle.y * arc.radii.y);
  }
  corners.back() = end;
  return corners;
}

}  // namespace veneer
