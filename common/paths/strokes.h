// Lines that an artist has drawn, as the corners of their straight pieces.
#pragma once

#include <cmath>
#include <functional>
#include <vector>

namespace veneer {

struct Place {
  double x = 0;
  double y = 0;

  Place operator+(Place other) const { return {x + other.x, y + other.y}; }
  Place operator-(Place other) const { return {x - other.x, y - other.y}; }
  Place operator*(double factor) const { return {x * factor, y * factor}; }
  double dot(Place other) const { return x * other.x + y * other.y; }
  double length() const { return std::sqrt(dot(*this)); }
  bool operator==(const Place&) const = default;
};

using Stroke = std::vector<Place>;

// From the nearest point of the straight piece to `place`.
Place offset_from(Place start, Place end, Place place);
double distance_to(const Stroke& stroke, Place place);

// Without the corners that lie within `tolerance` of the rest.
Stroke simplified(const Stroke& stroke, double tolerance);

// Each round draws the corners towards their neighbours. The ends stay.
Stroke smoothed(Stroke stroke, int rounds);

// With more corners, so that no piece is longer than `step`.
Stroke subdivided(const Stroke& stroke, double step);

// Appends the runs of corners that are wanted. It goes on over gaps up to `bridged` long, and
// leaves out runs under `shortest`.
void add_runs(const Stroke& stroke, const std::function<bool(Place)>& is_wanted, double bridged,
              double shortest, std::vector<Stroke>& runs);

}  // namespace veneer
