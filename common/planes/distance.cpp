// Felzenszwalb and Huttenlocher, "Distance Transforms of Sampled Functions", 2012: along the rows
// and then the columns, each pixel takes the lower envelope of the parabolas that stand on its
// line.
#include "planes/distance.h"

#include <cmath>

namespace veneer {
namespace {

// Writes the line's envelope down a column of `out`, so that two passes cover both ways.
void lower_envelope(const float* line, int count, int column, FloatPlane& out) {
  struct Parabola {
    int foot;
    double lowest_from;
  };
  thread_local std::vector<Parabola> storage;
  storage.resize(count);
  Parabola* const envelope = storage.data();
  const auto lifted = [&](int at) { return line[at] + 1.0 * at * at; };
  int last = 0;
  envelope[0] = {0, -1e30};
  for (int at = 1; at < count; ++at) {
    double crossing = 0;
    for (;; --last) {
      const int foot = envelope[last].foot;
      crossing = (lifted(at) - lifted(foot)) / (2 * (at - foot));
      if (crossing > envelope[last].lowest_from) break;
    }
    envelope[++last] = {at, crossing};
  }
  for (int at = 0, i = 0; at < count; ++at) {
    while (i < last && envelope[i + 1].lowest_from < at) ++i;
    const auto away = static_cast<float>(at - envelope[i].foot);
    out[at][column] = away * away + line[envelope[i].foot];
  }
}

FloatPlane spread_and_transpose(const FloatPlane& plane) {
  FloatPlane out({plane.height(), plane.width()});
  parallel_rows(plane.height(), [&](int y) { lower_envelope(plane[y], plane.width(), y, out); });
  return out;
}

}  // namespace

FloatPlane distance_from(const FloatPlane& handicaps) {
  return combine([](float squared) { return std::sqrt(squared); },
                 spread_and_transpose(spread_and_transpose(handicaps)));
}

}  // namespace veneer
