#include "people/outline.h"

#include "people/models.h"
#include "planes/nearby.h"
#include "planes/relief.h"

namespace veneer {
namespace {

// An upright part of the photo, which the network sees squeezed into a square.
struct Look {
  Rect rect;
  bool is_mirrored;
  // Dark clothes on a dark ground show only so.
  bool lifts;
  FloatPlane found = {};
};

FloatPlane segment(const PhotoPyramid& photo, const Look& look) {
  const Network& network = *segmenter();
  const Rect rect = look.rect;
  const Crop crop{{rect.x + rect.width / 2.0, rect.y + rect.height / 2.0},
                  {look.is_mirrored ? -1.0 * rect.width : rect.width, 0},
                  {0, 1.0 * rect.height}};
  const int side = network.side();
  const std::vector<Tensor> found = network.run(photo.sample(crop, side, {.lifts = look.lifts}));
  FloatPlane plane = unfilled_plane({side, side});
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x)
      plane[y][look.is_mirrored ? side - 1 - x : x] = found[0].at(x / 2, y / 2)[y % 2 * 2 + x % 2];
  }
  return plane;
}

// The mean of two looks at one rectangle replaces `share` of the outline. It fades out towards
// those of its edges that lie within the photo.
void blend_in(const Look& first, const Look& second, float share, Size photo, FloatPlane& outline) {
  const FloatPlane found =
      combine([](float a, float b) { return (a + b) / 2; }, first.found, second.found);
  const Rect rect = first.rect;
  const auto last = static_cast<float>(found.width() - 1);
  // Where a pixel of the outline lies among those that were found, and how far it trusts them.
  const auto locate = [last](int pixel, int start, int length, int whole) {
    const float u = static_cast<float>(2 * pixel + 1 - start) / static_cast<float>(length);
    const float trust = (start > 0 ? smoothstep(0, 0.12F, u) : 1) *
                        (start + length < whole ? smoothstep(1, 0.88F, u) : 1);
    return std::pair{std::clamp(u * (last + 1) - 0.5F, 0.0F, last - 0.001F), trust};
  };
  std::vector<std::pair<float, float>> columns(outline.width());
  for (int x = 0; x < outline.width(); ++x) columns[x] = locate(x, rect.x, rect.width, photo.width);
  parallel_rows(outline.height(), [&](int y) {
    const auto [v, row_trust] = locate(y, rect.y, rect.height, photo.height);
    const int top = static_cast<int>(v);
    for (int x = 0; x < outline.width() && row_trust > 0; ++x) {
      const auto [u, trust] = columns[x];
      const int left = static_cast<int>(u);
      const float s = u - static_cast<float>(left);
      const auto in = [&](const float* row) { return row[left] + s * (row[left + 1] - row[left]); };
      const float upper = in(found[top]);
      const float value = upper + (v - static_cast<float>(top)) * (in(found[top + 1]) - upper);
      outline[y][x] += share * trust * row_trust * (value - outline[y][x]);
    }
  });
}

}  // namespace

FloatPlane find_outline(const PhotoPyramid& photo, const std::vector<Face>& faces) {
  constexpr std::size_t kMostHeads = 3;
  // In face heights. Beside the face and above it, and then below it.
  constexpr std::array<std::pair<double, double>, 2> kCloserLooks{{{2.3, 6.5}, {1.35, 1.35}}};
  constexpr float kCloserShare = 0.7F;
  const Rect whole = Rect::of(photo.size());
  std::vector<Look> looks;
  const auto look_at = [&](Rect rect) {
    looks.push_back({rect, false, false});
    looks.push_back({rect, true, true});
  };
  look_at(whole);
  // Each body gets a closer look, and then each head.
  for (const auto& [around, below] : kCloserLooks) {
    for (const Face& face : std::span(faces).first(std::min(faces.size(), kMostHeads))) {
      const Place centre = face.frame().centre;
      const Rect at{static_cast<int>(centre.x), static_cast<int>(centre.y), 0,
                    static_cast<int>((below - around) * face.height())};
      const Rect part = intersect(at.grown(static_cast<int>(around * face.height())), whole);
      const int64_t largest = whole.size().area() * (below > around ? 6 : 9) / 10;
      if (!part.empty() && part.size().area() < largest) look_at(part);
    }
  }
  parallel_for(static_cast<int>(looks.size()),
               [&](int i) { looks[i].found = segment(photo, looks[i]); });
  FloatPlane outline(half_of(photo.size()));
  for (std::size_t i = 0; i < looks.size(); i += 2)
    blend_in(looks[i], looks[i + 1], i == 0 ? 1 : kCloserShare, photo.size(), outline);
  return outline;
}

}  // namespace veneer
