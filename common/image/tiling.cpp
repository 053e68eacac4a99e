#include "image/tiling.h"

namespace veneer {
namespace {

int within_tile(int at, int margin, int length) {
  if (margin == 0) return at;
  const int period = length - 2 * margin;
  return ((at - margin) % period + period) % period;
}

// Where a pixel of the plane takes its value from: the tile, and by `share` the margin beyond the
// tile's other end.
struct Origin {
  int own;
  int other;
  float share;
};

std::vector<Origin> origins(int margin, int length, bool blends) {
  const int period = length - 2 * margin;
  const auto reach = static_cast<float>(blends ? std::min(3 * margin / 8, period / 2) : 0);
  std::vector<Origin> all(length);
  for (int at = 0; at < length; ++at) {
    const int place = within_tile(at, margin, length);
    const bool is_early = 2 * place < period;
    const float away = static_cast<float>(is_early ? place : period - 1 - place) + 0.5F;
    const int own = margin + place;
    const float t = 0.5F - 0.5F * away / std::max(reach, away);
    all[at] = {own, t > 0 ? own + (is_early ? period : -period) : own, t * t * (3 - 2 * t)};
  }
  return all;
}

float towards(float own, float other, float share) { return own + share * (other - own); }

}  // namespace

int Tiling::column_in(Size plane, int x) const { return within_tile(x, margin.width, plane.width); }
int Tiling::row_in(Size plane, int y) const { return within_tile(y, margin.height, plane.height); }

Shift Tiling::fitted(Size plane, Shift rate) const {
  const auto fit = [](float turns, int period) {
    const auto length = static_cast<float>(period);
    return period > 0 ? std::round(turns * length) / length : turns;
  };
  const Size period = period_in(plane);
  return {fit(rate.x, period.width), fit(rate.y, period.height)};
}

FloatPlane Tiling::repeated(FloatPlane tile) const {
  if (!wraps() || tile.empty()) return tile;
  const Size size = with_margins(tile.size());
  FloatPlane plane = unfilled_plane(size);
  const std::vector<Origin> columns = origins(margin.width, size.width, false);
  parallel_rows(size.height, [&](int y) {
    std::transform(
        columns.begin(), columns.end(), plane[y],
        [&, row = tile[row_in(size, y)]](Origin x) { return row[x.own - margin.width]; });
  });
  return plane;
}

void Tiling::rejoin(FloatPlane& plane, bool blends) const {
  if (!wraps() || plane.empty()) return;
  const std::vector<Origin> columns = origins(margin.width, plane.width(), blends);
  const std::vector<Origin> rows = origins(margin.height, plane.height(), blends);
  FloatPlane joined = unfilled_plane(plane.size());
  parallel_rows(plane.height(), [&](int row) {
    const Origin y = rows[row];
    std::transform(columns.begin(), columns.end(), joined[row], [&](Origin x) {
      const auto in = [&](const float* line) {
        return towards(line[x.own], line[x.other], x.share);
      };
      return towards(in(plane[y.own]), in(plane[y.other]), y.share);
    });
  });
  plane = std::move(joined);
}

}  // namespace veneer
