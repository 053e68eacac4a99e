#pragma once

#include "vectors/outline.h"

namespace veneer {

// Where a machine may begin something, and where it then ends. For an outline these are the same.
using Ends = std::array<Node, 2>;

struct Visit {
  std::size_t index;
  bool is_reversed;
};

// Always goes to the nearest end that is left. `here` is where it starts, and then where it stops.
std::vector<Visit> tour_of(const std::vector<Ends>& all, Node& here);

}  // namespace veneer
