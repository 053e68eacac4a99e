// Lines that an artist has drawn, as the corners of their straight pieces.
#pragma once

#include <cmath>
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

}  // namespace veneer
