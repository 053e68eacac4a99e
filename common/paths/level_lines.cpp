// Marching squares. A cell lies between the middles of four pixels, and lines cross its sides.
#include "paths/level_lines.h"

#include <array>

namespace veneer {
namespace {

constexpr float kUncrossed = -1;

// From the middle of pixel (x, y) to that of the next to the right, or down.
struct Side {
  int x;
  int y;
  int is_down;

  bool operator==(const Side&) const = default;
};

class Crossings {
 public:
  // crossing(x, y, next_x, next_y) is how far along that side a line crosses it, or kUncrossed.
  template <class Crossing>
  Crossings(Size size, const Crossing& crossing)
      : shares_(make_planes(2, size, Contents::kAny)), is_taken_(make_planes<uint8_t>(2, size)) {
    parallel_rows(size.height, [&](int y) {
      for (int x = 0; x < size.width; ++x) {
        shares_[0][y][x] = x + 1 < size.width ? crossing(x, y, x + 1, y) : kUncrossed;
        shares_[1][y][x] = y + 1 < size.height ? crossing(x, y, x, y + 1) : kUncrossed;
      }
    });
  }

  std::vector<Stroke> lines() {
    std::vector<Stroke> all;
    for (int y = 0; y < shares_[0].height(); ++y) {
      for (int x = 0; x < shares_[0].width(); ++x) {
        for (const Side side : {Side{x, y, 0}, Side{x, y, 1}}) {
          if (!is_crossed(side) || is_taken_[side.is_down][y][x] != 0) continue;
          Stroke line{take(side)};
          if (!follow(side, 0, line)) {
            std::reverse(line.begin(), line.end());
            follow(side, 1, line);
          }
          if (line.size() > 1) all.push_back(std::move(line));
        }
      }
    }
    return all;
  }

 private:
  bool is_crossed(Side side) const { return shares_[side.is_down][side.y][side.x] >= 0; }

  Place take(Side side) {
    is_taken_[side.is_down][side.y][side.x] = 1;
    const double share = shares_[side.is_down][side.y][side.x];
    return {side.x + 0.5 + (side.is_down == 1 ? 0 : share),
            side.y + 0.5 + (side.is_down == 1 ? share : 0)};
  }

  // Goes on from `start` into the cell after it, or with `back` 1 into the one before. Returns
  // whether the line has closed.
  bool follow(Side start, int back, Stroke& line) {
    for (Side side = start;;) {
      const int x = side.x - back * side.is_down;
      const int y = side.y - back * (1 - side.is_down);
      if (x < 0 || y < 0 || x + 1 >= shares_[0].width() || y + 1 >= shares_[0].height())
        return false;
      // Top, left, bottom and right. Where all are crossed, they are joined in these pairs.
      const std::array<Side, 4> sides{{{x, y, 0}, {x, y, 1}, {x, y + 1, 0}, {x + 1, y, 1}}};
      const int entry = side.is_down + 2 * back;
      int exit = 0;
      int exits = 0;
      for (int i = 0; i < 4; ++i) {
        if (i == entry || !is_crossed(sides[i])) continue;
        exit = i;
        ++exits;
      }
      if (exits % 2 == 0) return false;
      if (exits == 3) exit = entry ^ 1;
      side = sides[exit];
      back = exit < 2 ? 1 : 0;
      if (side == start) line.push_back(line.front());
      if (is_taken_[side.is_down][side.y][side.x] != 0) return side == start;
      line.push_back(take(side));
    }
  }

  Image shares_;
  std::vector<Plane<uint8_t>> is_taken_;
};

}  // namespace

std::vector<Stroke> level_lines(const FloatPlane& plane, float level) {
  const auto crossing = [&](int x, int y, int next_x, int next_y) {
    const float from = plane[y][x] - level;
    const float to = plane[next_y][next_x] - level;
    return (from < 0) != (to < 0) ? std::abs(from / (from - to)) : kUncrossed;
  };
  return Crossings(plane.size(), crossing).lines();
}

std::vector<Stroke> phase_lines(const FloatPlane& phase, float offset) {
  const FloatPlane turns = combine([offset](float own) { return std::floor(own - offset); }, phase);
  const auto crossing = [&](int x, int y, int next_x, int next_y) {
    if (turns[y][x] == turns[next_y][next_x]) return kUncrossed;
    const float level = std::max(turns[y][x], turns[next_y][next_x]) + offset;
    return std::clamp((level - phase[y][x]) / (phase[next_y][next_x] - phase[y][x]), 0.0F, 1.0F);
  };
  return Crossings(phase.size(), crossing).lines();
}

std::vector<Stroke> crest_lines(const Slopes& slopes) {
  const FloatPlane steep = steepness(slopes);
  const auto crossing = [&](int x, int y, int next_x, int next_y) {
    const float agreement =
        slopes.x[y][x] * slopes.x[next_y][next_x] + slopes.y[y][x] * slopes.y[next_y][next_x];
    return agreement < 0 ? steep[y][x] / (steep[y][x] + steep[next_y][next_x] + 1e-12F)
                         : kUncrossed;
  };
  return Crossings(steep.size(), crossing).lines();
}

float value_at(const FloatPlane& plane, Place place) {
  const double x = std::clamp(place.x - 0.5, 0.0, plane.width() - 1.0);
  const double y = std::clamp(place.y - 0.5, 0.0, plane.height() - 1.0);
  const auto left = static_cast<int>(x);
  const auto top = static_cast<int>(y);
  const int right = std::min(left + 1, plane.width() - 1);
  const auto across = [&](const float* row) {
    return row[left] + (x - left) * (row[right] - row[left]);
  };
  const double upper = across(plane[top]);
  return static_cast<float>(upper + (y - top) * (across(plane.nearest_row(top + 1)) - upper));
}

}  // namespace veneer
