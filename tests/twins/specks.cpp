#include <set>

#include "twins/twins.h"

namespace veneer::twin {

FloatPlane without_specks(const FloatPlane& marks, int side) {
  const auto is_speck = [&](int first_x, int first_y) {
    std::set<std::pair<int, int>> seen;
    std::vector<std::pair<int, int>> waiting{{first_x, first_y}};
    Rect patch;
    while (!waiting.empty() && patch.width <= side && patch.height <= side) {
      const auto [x, y] = waiting.back();
      waiting.pop_back();
      const bool is_inside = x >= 0 && y >= 0 && x < marks.width() && y < marks.height();
      if (!is_inside || marks[y][x] == 0 || !seen.insert({x, y}).second) continue;
      patch = unite(patch, {x, y, 1, 1});
      waiting.insert(waiting.end(), {{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}});
    }
    return !patch.empty() && patch.width <= side && patch.height <= side;
  };
  return generate(marks.size(), [&](int x, int y) { return is_speck(x, y) ? 0 : marks[y][x]; });
}

}  // namespace veneer::twin
