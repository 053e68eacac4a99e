#include "vectors/outline.h"

#include <algorithm>
#include <cmath>

namespace veneer {
namespace {

Node between(Node from, Node to, double share) {
  const auto along = [&](int axis) {
    return static_cast<int>(std::lround(from[axis] + share * (to[axis] - from[axis])));
  };
  return {along(0), along(1)};
}

// De Casteljau's construction.
std::pair<Segment, Segment> divided(Node start, const Segment& segment, double share) {
  if (!segment.is_curved) return {{between(start, segment.end, share)}, segment};
  const Node first = between(start, segment.first_handle, share);
  const Node middle = between(segment.first_handle, segment.second_handle, share);
  const Node last = between(segment.second_handle, segment.end, share);
  const Node before = between(first, middle, share);
  const Node after = between(middle, last, share);
  return {{between(before, after, share), true, first, before}, {segment.end, true, after, last}};
}

struct HalfPlane {
  int axis;
  int at;
  Side side;

  bool has(Node node) const { return (node[axis] < at) == (side == Side::kBefore); }

  // For a segment that crosses its edge.
  std::pair<Segment, Segment> divide(Node start, const Segment& segment) const {
    double low = 0;
    double high = 1;
    while (high - low > 1e-6) {
      const double middle = (low + high) / 2;
      (has(divided(start, segment, middle).first.end) == has(start) ? low : high) = middle;
    }
    std::pair<Segment, Segment> parts = divided(start, segment, low);
    parts.first.end[axis] = at;
    return parts;
  }
};

// Appends the stretches of an outline that lie within. Each begins with a straight segment to where
// it enters.
void add_stretches(const Outline& outline, std::size_t outside, const HalfPlane& half,
                   Patch& stretches) {
  Node start = outline[outside].end;
  for (std::size_t i = 1; i <= outline.size(); ++i) {
    const Segment& segment = outline[(outside + i) % outline.size()];
    if (half.has(start) && half.has(segment.end)) {
      stretches.back().push_back(segment);
    } else if (half.has(start)) {
      stretches.back().push_back(half.divide(start, segment).first);
    } else if (half.has(segment.end)) {
      const auto [before, after] = half.divide(start, segment);
      stretches.push_back({{before.end}, after});
    }
    start = segment.end;
  }
}

}  // namespace

Patch cut_off(const Patch& patch, int axis, int at, Side kept) {
  const HalfPlane half{axis, at, kept};
  Patch part;
  Patch stretches;
  for (const Outline& outline : patch) {
    const auto outside = std::find_if(outline.begin(), outline.end(),
                                      [&](const Segment& own) { return !half.has(own.end); });
    if (outside == outline.end()) {
      part.push_back(outline);
    } else {
      add_stretches(outline, outside - outline.begin(), half, stretches);
    }
  }
  // Along the cut, the first stretch to leave goes on as the first to enter, and so on.
  std::sort(stretches.begin(), stretches.end(), [&](const Outline& a, const Outline& b) {
    return a.front().end[1 - axis] < b.front().end[1 - axis];
  });
  std::vector<std::pair<int, std::size_t>> exits;
  exits.reserve(stretches.size());
  for (std::size_t i = 0; i < stretches.size(); ++i)
    exits.emplace_back(stretches[i].back().end[1 - axis], i);
  std::sort(exits.begin(), exits.end());
  std::vector<std::size_t> next(stretches.size());
  for (std::size_t i = 0; i < exits.size(); ++i) next[exits[i].second] = i;
  for (std::size_t first = 0; first < stretches.size(); ++first) {
    if (stretches[first].empty()) continue;
    Outline& closed = part.emplace_back();
    for (std::size_t i = first; !stretches[i].empty(); i = next[i]) {
      closed.insert(closed.end(), stretches[i].begin(), stretches[i].end());
      stretches[i].clear();
    }
  }
  return part;
}

}  // namespace veneer
