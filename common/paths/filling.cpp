#include "paths/filling.h"

#include <map>

namespace veneer {

FloatPlane filled(const std::vector<Stroke>& outlines, Size size) {
  // Each edge changes the winding number from the pixel where it crosses a row on.
  FloatPlane plane(size);
  const auto pixel_from = [](double at, int count) {
    return static_cast<int>(std::clamp(std::ceil(at - 0.5), 0.0, 1.0 * count));
  };
  for (const Stroke& outline : outlines) {
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const Place a = outline[i];
      const Place b = outline[(i + 1) % outline.size()];
      const int end = pixel_from(std::max(a.y, b.y), size.height);
      for (int y = pixel_from(std::min(a.y, b.y), size.height); y < end; ++y) {
        const int x = pixel_from(a.x + (b.x - a.x) * (y + 0.5 - a.y) / (b.y - a.y), size.width);
        if (x < size.width) plane[y][x] += b.y > a.y ? 1 : -1;
      }
    }
  }
  parallel_rows(size.height, [&](int y) {
    float winding = 0;
    for (int x = 0; x < size.width; ++x) {
      winding += plane[y][x];
      plane[y][x] = winding != 0 ? 1 : 0;
    }
  });
  return plane;
}

std::vector<Stroke> outlines_of(const FloatPlane& plane, float least) {
  using Corner = std::pair<int, int>;
  const auto is_in = [&](int x, int y) {
    return x >= 0 && y >= 0 && x < plane.width() && y < plane.height() && plane[y][x] > least;
  };
  // The pixels' sides that face outwards, each running clockwise.
  std::multimap<Corner, Corner> sides;
  for (int y = 0; y < plane.height(); ++y) {
    for (int x = 0; x < plane.width(); ++x) {
      if (!is_in(x, y)) continue;
      if (!is_in(x, y - 1)) sides.insert({{x, y}, {x + 1, y}});
      if (!is_in(x + 1, y)) sides.insert({{x + 1, y}, {x + 1, y + 1}});
      if (!is_in(x, y + 1)) sides.insert({{x + 1, y + 1}, {x, y + 1}});
      if (!is_in(x - 1, y)) sides.insert({{x, y + 1}, {x, y}});
    }
  }
  std::vector<Stroke> outlines;
  while (!sides.empty()) {
    Stroke& outline = outlines.emplace_back();
    for (auto side = sides.begin(); side != sides.end();) {
      const auto [from, to] = *side;
      outline.push_back({(from.first + to.first) / 2.0, (from.second + to.second) / 2.0});
      sides.erase(side);
      side = sides.lower_bound(to);
      if (side != sides.end() && side->first != to) break;
    }
    outline.push_back(outline.front());
  }
  return outlines;
}

std::vector<Stroke> scaled(std::vector<Stroke> strokes, double across, double down) {
  for (Stroke& stroke : strokes) {
    for (Place& corner : stroke) corner = {corner.x * across, corner.y * down};
  }
  return strokes;
}

}  // namespace veneer
