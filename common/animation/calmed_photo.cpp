#include "animation/calmed_photo.h"

#include "image/rows.h"

namespace veneer {
namespace {

// Root mean square differences of two pixels, in levels. Noise of 2 levels mostly stays below the
// first; from the second up, something has moved.
constexpr float kNoiseBelow = 4;
constexpr float kChangeAbove = 7;

void unpack(const Pixels& pixels, int x, int y, int count, FloatPlane& rows) {
  rows.reshape({count, kRowsPerPixelRow});
  unpack_row(pixels.at(x, y), pixels.format(), count, rows);
}

// Adds what a neighbour asks of `count` pixels from `left` on: its weighted differences from them
// to the colours' rows of `votes`, and the weight to the next row.
void add_votes(const FloatPlane& mine, const FloatPlane& theirs, int colors, int left, int count,
               FloatPlane& votes) {
  thread_local std::vector<float> agreement;
  agreement.assign(count, kChangeAbove * kChangeAbove);
  float* weight = agreement.data();
  const auto doubt = [&](int component, float scale) {
    const float* from = mine[component] + left;
    const float* to = theirs[component];
    for (int x = 0; x < count; ++x) weight[x] -= scale * (to[x] - from[x]) * (to[x] - from[x]);
  };
  for (int c = 0; c < colors; ++c) doubt(c, 1.0F / static_cast<float>(colors));
  doubt(kOpacityRow, 255 * 255);

  float* weights = votes[colors] + left;
  for (int x = 0; x < count; ++x) {
    constexpr float kToShare = 1 / (kChangeAbove * kChangeAbove - kNoiseBelow * kNoiseBelow);
    weight[x] = std::min(std::max(weight[x] * kToShare, 0.0F), 1.0F);
    weights[x] += weight[x];
  }
  for (int c = 0; c < colors; ++c) {
    const float* from = mine[c] + left;
    const float* to = theirs[c];
    float* pull = votes[c] + left;
    for (int x = 0; x < count; ++x) pull[x] += weight[x] * (to[x] - from[x]);
  }
}

void calm_row(Pixels& own, const std::vector<Pixels>& others, int y) {
  thread_local FloatPlane mine;
  thread_local FloatPlane theirs;
  thread_local FloatPlane votes;
  const Rect rect = own.rect();
  const int colors = own.format().colors;
  unpack(own, rect.x, y, rect.width, mine);
  votes.reshape({rect.width, colors + 1});
  for (int row = 0; row <= colors; ++row) std::fill_n(votes[row], rect.width, 0.0F);
  for (const Pixels& other : others) {
    const Rect shared = other.rect();
    if (y < shared.y || y >= shared.bottom()) continue;
    unpack(other, shared.x, y, shared.width, theirs);
    add_votes(mine, theirs, colors, shared.x - rect.x, shared.width, votes);
  }
  const float* weights = votes[colors];
  for (int c = 0; c < colors; ++c) {
    const float* pull = votes[c];
    float* levels = mine[c];
    for (int x = 0; x < rect.width; ++x) levels[x] += pull[x] / (1 + weights[x]);
  }
  paint_row(mine, 1, own.format(), rect.width, own.at(rect.x, y));
}

}  // namespace

void CalmedPhoto::read(Rect rect, Pixels& out) const {
  own_->read(rect, out);
  if (neighbours_.empty() || rect.empty()) return;
  // A few rows at a time, or every neighbour would be held twice.
  constexpr int kRows = 128;
  std::vector<Pixels> others(neighbours_.size());
  for (int top = rect.y; top < rect.bottom(); top += kRows) {
    const Rect strip = intersect({rect.x, top, rect.width, kRows}, rect);
    for (std::size_t i = 0; i < others.size(); ++i) {
      const Rect shared = intersect(strip, neighbours_[i]->bounds());
      shared.empty() ? others[i].reshape(format(), shared)
                     : neighbours_[i]->read(shared, others[i]);
    }
    parallel_rows(strip.height, [&](int row) { calm_row(out, others, top + row); });
  }
}

}  // namespace veneer
