// A direction's score is a sum over a turned rectangle. With running sums down the columns, each of
// its columns costs three look-ups whatever its height. The sums are fixed-point and may wrap:
// their differences are exact, so tiles and threads cannot change the result. Both the luminance
// and the gradient repeat their edges.
#include "effects/stripes/convergence.h"

#include <cmath>
#include <numbers>

#include "kernels/tiles.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/convergence.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

using stripes::ConvergenceFilter;
using stripes::Style;

struct Scratch {
  FloatPlane luminance;
  FloatPlane lines;
  FloatPlane unit_x;
  FloatPlane unit_y;
  Plane<int32_t> running;
  Plane<int32_t> best;
};

// The unit gradient over `padded`, from the difference of the 5 x 5 window's opposite sides.
void unit_gradient(const FloatPlane& luminance, Rect padded, Scratch& scratch) {
  const Rect inside = intersect(padded, Rect::of(luminance.size()));
  const Rect wide = inside.grown(2);
  const int left = inside.x - padded.x;
  FloatPlane& s = scratch.luminance;
  s.reshape(wide.size());
  for (int y = 0; y < wide.height; ++y) {
    copy_repeating_edges(luminance.nearest_row(wide.y + y), luminance.width(), wide.x, wide.width,
                         s[y]);
  }
  scratch.lines.reshape({wide.width, 2});
  scratch.unit_x.reshape({padded.width, inside.height});
  scratch.unit_y.reshape({padded.width, inside.height});
  float* column = scratch.lines[0];
  float* rise = scratch.lines[1];
  for (int y = 0; y < inside.height; ++y) {
    const float* rows[] = {s[y], s[y + 1], s[y + 2], s[y + 3], s[y + 4]};
    for (int x = 0; x < wide.width; x += kLanes) {
      const Floats top = load(rows[0] + x);
      const Floats bottom = load(rows[4] + x);
      store(top + load(rows[1] + x) + load(rows[2] + x) + load(rows[3] + x) + bottom, column + x);
      store(bottom - top, rise + x);
    }
    float* unit_x = scratch.unit_x[y] + left;
    float* unit_y = scratch.unit_y[y] + left;
    for (int x = 0; x < inside.width; x += kLanes) {
      const Floats gx = load(column + x + 4) - load(column + x);
      const Floats gy = load(rise + x) + load(rise + x + 1) + load(rise + x + 2) +
                        load(rise + x + 3) + load(rise + x + 4);
      const Floats size = hn::Sqrt(hn::MulAdd(gx, gx, gy * gy));
      const Floats inverse = hn::IfThenElseZero(size >= splat(1e-2F), splat(1) / size);
      store(gx * inverse, unit_x + x);
      store(gy * inverse, unit_y + x);
    }
    for (float* unit : {unit_x, unit_y}) {
      std::fill(unit - left, unit, unit[0]);
      std::fill(unit + inside.width, unit - left + padded.width, unit[inside.width - 1]);
    }
  }
}

// Scores kVectors vectors at once, so that each tap's offset is fetched once for all of them.
template <int kVectors>
HWY_INLINE void score_run(const ConvergenceFilter::Direction& direction, Style style,
                          const int32_t* running, int32_t* best) {
  Ints sums[kVectors];
  for (Ints& sum : sums) sum = hn::Zero(IntTag());
  for (int group = 0; group < 4; group += 2) {
    for (Ints& sum : sums) sum = sum + sum;
    for (const int offset : direction.taps[group]) {
      for (int i = 0; i < kVectors; ++i) sums[i] = sums[i] + load(running + offset + i * kLanes);
    }
    for (const int offset : direction.taps[group + 1]) {
      for (int i = 0; i < kVectors; ++i) sums[i] = sums[i] - load(running + offset + i * kLanes);
    }
  }
  for (int i = 0; i < kVectors; ++i) {
    const Ints score = style == Style::kVeins ? hn::Abs(sums[i]) : sums[i];
    store(hn::Max(score, load(best + i * kLanes)), best + i * kLanes);
  }
}

Range score_tile(const ConvergenceFilter& filter, const FloatPlane& luminance, Rect tile,
                 FloatPlane& scores) {
  thread_local Scratch storage;
  Scratch& scratch = storage;
  const Rect padded = tile.grown(filter.reach);
  unit_gradient(luminance, padded, scratch);
  scratch.running.reshape({filter.padded_width(), padded.height + 1});
  scratch.best.reshape(tile.size());
  std::fill_n(scratch.best[0], scratch.best.stride() * tile.height, INT32_MIN);

  const Style style = filter.style;
  for (const ConvergenceFilter::Direction& direction : filter.directions) {
    const Floats cosine = splat(direction.cosine);
    const Floats sine = splat(direction.sine);
    for (int row = 0; row < padded.height; ++row) {
      const float* unit_x = scratch.unit_x.nearest_row(row + HWY_MIN(padded.y, 0));
      const float* unit_y = scratch.unit_y.nearest_row(row + HWY_MIN(padded.y, 0));
      const int32_t* above = scratch.running[row];
      int32_t* running = scratch.running[row + 1];
      for (int x = 0; x < padded.width; x += kLanes) {
        const Ints normal =
            hn::NearestInt(hn::MulSub(load(unit_y + x), cosine, load(unit_x + x) * sine));
        store(load(above + x) + (style == Style::kMottle ? hn::Abs(normal) : normal), running + x);
      }
      const int y = row - 2 * filter.reach;
      if (y < 0) continue;
      const int32_t* corner = scratch.running[y];
      int32_t* best = scratch.best[y];
      int x = 0;
      for (; x + 8 * kLanes <= tile.width; x += 8 * kLanes)
        score_run<8>(direction, style, corner + x, best + x);
      for (; x < tile.width; x += 2 * kLanes) score_run<2>(direction, style, corner + x, best + x);
    }
  }

  RangeFinder found;
  for (int y = 0; y < tile.height; ++y) {
    const int32_t* best = scratch.best[y];
    float* out = scores[tile.y + y] + tile.x;
    for (int x = 0; x < tile.width; x += kLanes) {
      const Floats score = to_floats(load(best + x)) * splat(1 / ConvergenceFilter::kFullScore);
      store(score, out + x);
      found.add(score, tile.width - x);
    }
  }
  return found.range();
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(score_tile);

namespace stripes {
namespace {

struct Rectangle {
  Style style;
  double cosine;
  double sine;
  int length;
  int width;

  // 0 outside the rectangle and on its centre line; otherwise the sign of the pixel's cosine.
  int weight(int x, int y) const {
    constexpr double kSlack = 1e-6;
    const double along = x * cosine + y * sine;
    const double across = y * cosine - x * sine;
    if (std::abs(along) > length + kSlack || std::abs(across) > width + kSlack ||
        std::abs(across) <= kSlack) {
      return 0;
    }
    if (style == Style::kMottle) return 1;
    return (across > 0) == (style == Style::kCells) ? 1 : -1;
  }
};

}  // namespace

ConvergenceFilter::ConvergenceFilter(Style style, int directions, int length, int width)
    : style(style), reach(static_cast<int>(std::hypot(length, width) + 1e-3)) {
  const int stride = static_cast<int>(Plane<int32_t>({padded_width(), 1}).stride());
  for (int m = 0; m < directions; ++m) {
    const double angle = std::numbers::pi * m / directions;
    const Rectangle rectangle{style, std::cos(angle), std::sin(angle), length, width};
    Direction direction{};
    int count = 0;
    for (int y = -reach - 1; y <= reach; ++y) {
      for (int x = -reach; x <= reach; ++x) {
        count += std::abs(rectangle.weight(x, y));
        const int change = rectangle.weight(x, y) - rectangle.weight(x, y + 1);
        if (change == 0) continue;
        const int group = (std::abs(change) == 2 ? 0 : 2) + (change < 0 ? 1 : 0);
        direction.taps[group].push_back((y + reach + 1) * stride + x + reach);
      }
    }
    direction.cosine = static_cast<float>(rectangle.cosine * kFullScore / count);
    direction.sine = static_cast<float>(rectangle.sine * kFullScore / count);
    this->directions.push_back(std::move(direction));
  }
}

Range ConvergenceFilter::apply(const FloatPlane& luminance, FloatPlane& scores,
                               const Progress& progress) const {
  return range_over_tiles(luminance.size(), kTile, progress, [&](Rect tile) {
    return HWY_DYNAMIC_DISPATCH(score_tile)(*this, luminance, tile, scores);
  });
}

}  // namespace stripes
}  // namespace veneer
#endif
