#include "animation/calmed_photo.h"

#include "image/rows.h"

namespace veneer {
namespace {

// Root mean square differences of two pixels, in levels. Noise of 2 levels mostly stays below the
// first; from the second up, something has moved.
constexpr float kStillBelow = 4;
constexpr float kMovedAbove = 7;

// What the neighbours ask of each pixel: their weighted differences from it, and the weights' sum.
struct Votes {
  Image pulls;
  FloatPlane weights;
};

void unpack(const Pixels& pixels, int x, int y, int count, FloatPlane& rows) {
  rows.reshape({count, kRowsPerPixelRow});
  unpack_row(pixels.at(x, y), pixels.format(), count, rows);
}

void add_votes(const Pixels& own, const Pixels& other, Votes& votes) {
  const Rect rect = other.rect();
  const int colors = own.format().colors;
  parallel_rows(rect.height, [&, count = rect.width](int row) {
    thread_local FloatPlane mine;
    thread_local FloatPlane theirs;
    thread_local std::vector<float> agreement;
    unpack(own, rect.x, rect.y + row, count, mine);
    unpack(other, rect.x, rect.y + row, count, theirs);
    agreement.assign(count, kMovedAbove * kMovedAbove);
    float* weight = agreement.data();

    const auto doubt = [&](int component, float scale) {
      const float* from = mine[component];
      const float* to = theirs[component];
      for (int x = 0; x < count; ++x) weight[x] -= scale * (to[x] - from[x]) * (to[x] - from[x]);
    };
    for (int c = 0; c < colors; ++c) doubt(c, 1.0F / static_cast<float>(colors));
    doubt(kOpacityRow, 255 * 255);

    const Rect place = rect.moved(-own.rect().x, row - own.rect().y);
    float* weights = votes.weights[place.y] + place.x;
    for (int x = 0; x < count; ++x) {
      constexpr float kToShare = 1 / (kMovedAbove * kMovedAbove - kStillBelow * kStillBelow);
      weight[x] = std::min(std::max(weight[x] * kToShare, 0.0F), 1.0F);
      weights[x] += weight[x];
    }
    for (int c = 0; c < colors; ++c) {
      const float* from = mine[c];
      const float* to = theirs[c];
      float* pull = votes.pulls[c][place.y] + place.x;
      for (int x = 0; x < count; ++x) pull[x] += weight[x] * (to[x] - from[x]);
    }
  });
}

void follow_votes(const Votes& votes, Pixels& own) {
  const Rect rect = own.rect();
  parallel_rows(rect.height, [&, count = rect.width](int row) {
    thread_local FloatPlane rows;
    unpack(own, rect.x, rect.y + row, count, rows);
    const float* weights = votes.weights[row];
    for (int c = 0; c < own.format().colors; ++c) {
      const float* pull = votes.pulls[c][row];
      float* levels = rows[c];
      for (int x = 0; x < count; ++x) levels[x] += pull[x] / (1 + weights[x]);
    }
    paint_row(rows, 1, own.format(), count, own.at(rect.x, rect.y + row));
  });
}

}  // namespace

void CalmedPhoto::read(Rect rect, Pixels& out) const {
  own_.read(rect, out);
  if (neighbours_.empty() || rect.empty()) return;
  Votes votes{make_planes(format().colors, rect.size()), FloatPlane(rect.size())};
  Pixels other;
  for (const Source* neighbour : neighbours_) {
    const Rect shared = intersect(rect, neighbour->bounds());
    if (shared.empty()) continue;
    neighbour->read(shared, other);
    add_votes(out, other, votes);
  }
  follow_votes(votes, out);
}

}  // namespace veneer
