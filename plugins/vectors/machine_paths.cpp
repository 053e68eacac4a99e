#include "vectors/machine_paths.h"

#include <algorithm>
#include <span>

#include "vectors/tour.h"

namespace veneer {
namespace {

// Some programs count a path's nodes in 15 bits.
constexpr std::size_t kMostNodes = 25'000;

// Writes each point as a step from the last, which takes half the digits.
void write_subpath(Node start, std::span<const Segment> segments, bool is_closed,
                   std::string& text) {
  const auto write = [&](Node node, Node from) {
    for (const int axis : {0, 1}) {
      const int number = node[axis] - from[axis];
      if (number >= 0 && text.back() <= '9') text += ' ';
      text += std::to_string(number);
    }
  };
  char last = 'M';
  text += last;
  write(start, {0, 0});
  for (const Segment& segment : segments) {
    const char command = segment.is_curved ? 'c' : 'l';
    if (command != last) text += command;
    last = command;
    if (segment.is_curved) {
      write(segment.first_handle, start);
      write(segment.second_handle, start);
    }
    write(segment.end, start);
    start = segment.end;
  }
  text += is_closed ? "z\n" : "\n";
}

std::size_t nodes_in(const Patch& patch) {
  std::size_t count = 0;
  for (const Outline& outline : patch) count += outline.size() + 1;
  return count;
}

struct Middle {
  // That along which the nodes spread most.
  int axis;
  int at;
};

Middle middle_of(std::vector<Node> nodes) {
  const auto along = [](int axis) { return [axis](Node a, Node b) { return a[axis] < b[axis]; }; };
  const auto spread = [&](int axis) {
    const auto [least, most] = std::minmax_element(nodes.begin(), nodes.end(), along(axis));
    return (*most)[axis] - (*least)[axis];
  };
  const int axis = spread(0) >= spread(1) ? 0 : 1;
  const auto median = nodes.begin() + std::ssize(nodes) / 2;
  std::nth_element(nodes.begin(), median, nodes.end(), along(axis));
  return {axis, (*median)[axis]};
}

// Two halves of the page. The parts of a patch that is cut overlap a little, so that no seam shows.
std::array<std::vector<Patch>, 2> in_halves(std::vector<Patch> patches) {
  constexpr int kOverlap = kStepsInPixel / 2;
  const auto is_too_large = [](const Patch& patch) { return nodes_in(patch) > kMostNodes; };
  const bool must_cut = std::any_of(patches.begin(), patches.end(), is_too_large);
  std::vector<Node> nodes;
  for (const Patch& patch : patches) {
    if (!must_cut) nodes.push_back(patch[0][0].end);
    if (!is_too_large(patch)) continue;
    for (const Outline& outline : patch) {
      for (const Segment& segment : outline) nodes.push_back(segment.end);
    }
  }
  const auto [axis, at] = middle_of(std::move(nodes));
  const auto place = [axis = axis](const Patch& patch) { return patch[0][0].end[axis]; };
  std::stable_sort(patches.begin(), patches.end(),
                   [&](const Patch& a, const Patch& b) { return place(a) < place(b); });
  std::array<std::vector<Patch>, 2> halves;
  for (std::size_t i = 0; i < patches.size(); ++i) {
    if (!is_too_large(patches[i])) {
      const bool is_before = must_cut ? place(patches[i]) < at : i < patches.size() / 2;
      halves[is_before ? 0 : 1].push_back(std::move(patches[i]));
      continue;
    }
    halves[0].push_back(cut_off(patches[i], axis, at + kOverlap, Side::kBefore));
    halves[1].push_back(cut_off(patches[i], axis, at - kOverlap, Side::kAfter));
  }
  for (std::vector<Patch>& half : halves) std::erase_if(half, std::mem_fn(&Patch::empty));
  return halves;
}

// Patches that lie together, as one for each path.
std::vector<Patch> in_regions(std::vector<Patch> patches) {
  std::vector<Patch> regions;
  std::vector<std::vector<Patch>> waiting;
  waiting.push_back(std::move(patches));
  while (!waiting.empty()) {
    std::vector<Patch> own = std::move(waiting.back());
    waiting.pop_back();
    std::size_t count = 0;
    for (const Patch& patch : own) count += nodes_in(patch);
    if (count > kMostNodes) {
      for (std::vector<Patch>& half : in_halves(std::move(own))) waiting.push_back(std::move(half));
    } else if (count > 0) {
      Patch& region = regions.emplace_back();
      for (Patch& patch : own) std::move(patch.begin(), patch.end(), std::back_inserter(region));
    }
  }
  return regions;
}

std::vector<Ends> starts_of(const Patch& patch) {
  std::vector<Ends> starts;
  starts.reserve(patch.size());
  for (const Outline& outline : patch) starts.push_back({outline.back().end, outline.back().end});
  return starts;
}

Node in_steps(Place place) {
  return {static_cast<int>(std::lround(place.x * kStepsInPixel)),
          static_cast<int>(std::lround(place.y * kStepsInPixel))};
}

}  // namespace

Paths filled_paths(std::vector<Patch> patches) {
  const std::vector<Patch> regions = in_regions(std::move(patches));
  std::vector<Ends> places;
  places.reserve(regions.size());
  for (const Patch& region : regions) places.push_back(starts_of(region)[region.size() / 2]);
  Paths paths;
  Node region_place{};
  Node here{};
  for (const Visit visit : tour_of(places, region_place)) {
    const Patch& region = regions[visit.index];
    std::string& text = paths.emplace_back();
    for (const Visit own : tour_of(starts_of(region), here))
      write_subpath(region[own.index].back().end, region[own.index], true, text);
  }
  return paths;
}

Paths stroked_paths(const std::vector<Stroke>& strokes, Strokes kind) {
  std::vector<std::vector<Segment>> lines;
  std::vector<Ends> ends;
  for (const Stroke& stroke : strokes) {
    for (std::size_t first = 0; first + 1 < stroke.size(); first += kMostNodes - 1) {
      std::vector<Segment>& line = lines.emplace_back();
      for (std::size_t i = first; i < std::min(first + kMostNodes, stroke.size()); ++i)
        line.push_back({in_steps(stroke[i])});
      ends.push_back({line.front().end, line.back().end});
    }
  }
  Paths paths;
  std::size_t room = 0;
  Node here{};
  for (const Visit visit : tour_of(ends, here)) {
    std::vector<Segment>& line = lines[visit.index];
    if (visit.is_reversed) std::reverse(line.begin(), line.end());
    if (line.size() > room) {
      paths.emplace_back();
      room = kMostNodes;
    }
    room -= line.size();
    write_subpath(line[0].end, std::span(line).subspan(1), kind == Strokes::kClosed, paths.back());
  }
  return paths;
}

}  // namespace veneer
