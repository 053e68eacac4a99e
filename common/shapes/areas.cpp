#include "shapes/areas.h"

#include <numeric>

namespace veneer {
namespace {

// While runs are being joined, `area` is an earlier run of the same area, or the run itself.
int first_of(std::vector<Run>& runs, int index) {
  while (runs[index].area != index) index = runs[index].area = runs[runs[index].area].area;
  return index;
}

void join(std::vector<Run>& runs, int a, int b) {
  const int one = first_of(runs, a);
  const int other = first_of(runs, b);
  runs[std::max(one, other)].area = std::min(one, other);
}

}  // namespace

double Run::sum_of(const FloatPlane& plane) const {
  return std::accumulate(plane[y] + first, plane[y] + end, 0.0F);
}

Areas areas_above(const FloatPlane& plane, float least) {
  Areas areas;
  std::vector<Run>& runs = areas.runs;
  const auto is_in = [least](float value) { return value > least; };
  int above = 0;
  for (int y = 0; y < plane.height(); ++y) {
    const int row_start = static_cast<int>(runs.size());
    const float* const row = plane[y];
    const float* const stop = row + plane.width();
    for (const float* at = std::find_if(row, stop, is_in); at != stop;) {
      const float* end = std::find_if_not(at, stop, is_in);
      const int index = static_cast<int>(runs.size());
      const Run run{y, static_cast<int>(at - row), static_cast<int>(end - row), index};
      runs.push_back(run);
      while (above < row_start && runs[above].end <= run.first) ++above;
      for (int i = above; i < row_start && runs[i].first < run.end; ++i) join(runs, i, index);
      at = std::find_if(end, stop, is_in);
    }
    above = row_start;
  }
  for (int i = 0; i < static_cast<int>(runs.size()); ++i)
    runs[i].area = runs[i].area == i ? areas.count++ : runs[runs[i].area].area;
  return areas;
}

}  // namespace veneer
