// The rows' runs are joined into patches by union-find.
#include "print/specks.h"

#include <algorithm>
#include <cstring>

namespace veneer {
namespace {

struct Run {
  Rect own;
  // The run that stands for its patch, or one nearer to that; and there, the patch's bounds.
  int leader;
  Rect patch;
};

int leader_of(std::vector<Run>& runs, int run) {
  while (runs[run].leader != run) run = runs[run].leader = runs[runs[run].leader].leader;
  return run;
}

void join(std::vector<Run>& runs, int earlier, int later) {
  const int kept = leader_of(runs, earlier);
  const int gone = leader_of(runs, later);
  runs[gone].leader = kept;
  runs[kept].patch = unite(runs[kept].patch, runs[gone].patch);
}

int find_from(const uint8_t* row, int start, int width, int value) {
  const void* found = std::memchr(row + start, value, width - start);
  return found != nullptr ? static_cast<int>(static_cast<const uint8_t*>(found) - row) : width;
}

}  // namespace

void remove_specks(Plane<uint8_t>& marks, uint8_t value, int side) {
  const int width = marks.width();
  std::vector<Run> runs;
  int above = 0;
  for (int y = 0; y < marks.height(); ++y) {
    const auto first = static_cast<int>(runs.size());
    for (int x = find_from(marks[y], 0, width, value); x < width;) {
      const int end = find_from(marks[y], x, width, 1 - value);
      const Rect own{x, y, end - x, 1};
      const auto number = static_cast<int>(runs.size());
      runs.push_back({own, number, own});
      while (above < first && runs[above].own.right() <= x) ++above;
      for (int run = above; run < first && runs[run].own.x < end; ++run) join(runs, run, number);
      x = find_from(marks[y], end, width, value);
    }
    above = first;
  }
  for (int run = 0; run < std::ssize(runs); ++run) {
    const Rect own = runs[run].own;
    const Rect patch = runs[leader_of(runs, run)].patch;
    if (patch.width <= side && patch.height <= side)
      std::fill_n(marks[own.y] + own.x, own.width, 1 - value);
  }
}

}  // namespace veneer
