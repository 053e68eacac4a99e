#include "paths/steering.h"

#include <algorithm>

#include "image/enlarge.h"

namespace veneer {
namespace {

struct Segment {
  Place start;
  Place end;
  // Its direction as a Flow has it, and as long as the segment is.
  Place vote;
};

// In units of the plane's shorter side.
std::vector<Segment> segments_of(const std::vector<Stroke>& guides, Place extent) {
  std::vector<Segment> segments;
  for (const Stroke& stroke : guides) {
    for (std::size_t i = 1; i < stroke.size(); ++i) {
      const Place start{stroke[i - 1].x * extent.x, stroke[i - 1].y * extent.y};
      const Place end{stroke[i].x * extent.x, stroke[i].y * extent.y};
      const Place way = end - start;
      if (way.length() < 1e-9) continue;
      const Place twice{way.x * way.x - way.y * way.y, 2 * way.x * way.y};
      segments.push_back({start, end, twice * (1 / way.length())});
    }
  }
  return segments;
}

// The guides' direction at a place, with their influence there as its length. The nearest counts
// most. A segment counts by its length only up to its distance, or a long one would rule over a
// nearer curve.
Place pull_at(Place place, const std::vector<Segment>& segments, double reach) {
  constexpr double kSoftness = 0.01;
  constexpr double kWholeSay = 0.35;
  Place sum;
  double nearest = reach;
  for (const Segment& segment : segments) {
    const Place offset = offset_from(segment.start, segment.end, place);
    const double squared = offset.dot(offset);
    if (squared >= 4 * reach * reach) continue;
    const double away = std::sqrt(squared);
    nearest = std::min(nearest, away);
    const double soft = away + kSoftness;
    const double fade = 1 - away / (2 * reach);
    sum = sum + segment.vote * (fade / (soft * soft * (soft + segment.vote.length())));
  }
  const float say = smoothstep(1, kWholeSay, static_cast<float>(nearest / reach));
  return sum * (say / std::max(sum.length(), 1e-30));
}

}  // namespace

// The pull is smooth, so it is found on a coarse grid.
void steer(Flow& flow, const std::vector<Stroke>& guides, double reach, Tiling tiling) {
  constexpr double kGridSide = 96;
  const Size size = tiling.tile_in(flow.cosine.size());
  const double shorter = std::min(size.width, size.height);
  const Place extent{size.width / shorter, size.height / shorter};
  const std::vector<Segment> segments = segments_of(guides, extent);
  if (segments.empty()) return;
  const Size grid =
      reduced(size, std::max(std::sqrt(static_cast<double>(size.area())) / kGridSide, 1.0));
  Flow pull{FloatPlane(grid), FloatPlane(grid)};
  parallel_for(grid.height, [&](int y) {
    for (int x = 0; x < grid.width; ++x) {
      const Place place{(x + 0.5) * extent.x / grid.width, (y + 0.5) * extent.y / grid.height};
      const Place found = pull_at(place, segments, reach);
      pull.cosine[y][x] = static_cast<float>(found.x);
      pull.sine[y][x] = static_cast<float>(found.y);
    }
  });
  pull = {enlarged(pull.cosine, size, Filter::kSmooth), enlarged(pull.sine, size, Filter::kSmooth)};
  for (FloatPlane* part : {&pull.cosine, &pull.sine}) *part = tiling.repeated(std::move(*part));
  parallel_rows(flow.cosine.height(), [&](int y) {
    for (int x = 0; x < flow.cosine.width(); ++x) {
      const float pull_cosine = pull.cosine[y][x];
      const float pull_sine = pull.sine[y][x];
      const float say = std::sqrt(pull_cosine * pull_cosine + pull_sine * pull_sine);
      if (say == 0) continue;
      const float own = std::max(1 - say, 0.0F);
      const float cosine = own * flow.cosine[y][x] + pull_cosine;
      const float sine = own * flow.sine[y][x] + pull_sine;
      const float scale = 1 / std::sqrt(cosine * cosine + sine * sine + 1e-12F);
      flow.cosine[y][x] = cosine * scale;
      flow.sine[y][x] = sine * scale;
    }
  });
}

}  // namespace veneer
