// A direction's score is a sum over a turned rectangle. With running sums down the columns, each of
// its columns costs three look-ups whatever its height. The sums are fixed-point and may wrap:
// their differences are exact, so tiles and threads cannot change the result. Both the luminance
// and the gradient repeat their edges.
//
// A load that straddles two cache lines costs double. So all look-ups are aligned, and it is the
// totals, held in registers, that move sideways a lane at a time from one column to the next.
#include "effects/stripes/convergence.h"

#include <cmath>
#include <numbers>
#include <utility>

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

// An aligned look-up, after `shifts` moves of the totals.
struct Step {
  int shifts;
  int offset;
  int weight;
};

void plan_steps(const ConvergenceFilter::Direction& direction, int stride,
                std::vector<Step>& steps) {
  steps.clear();
  int shifts = 0;
  for (int lane = kLanes - 1; lane >= 0; --lane) {
    for (const ConvergenceFilter::Tap& tap : direction.taps) {
      if (tap.x % kLanes == lane)
        steps.push_back({std::exchange(shifts, 0), tap.y * stride + tap.x - lane, tap.weight});
    }
    if (!steps.empty() && lane > 0) ++shifts;
  }
  steps.push_back({shifts, 0, 0});
}

// Scores kVectors vectors at once. One more feeds the lanes that move in from the right.
template <int kVectors>
HWY_INLINE void score_run(const std::vector<Step>& steps, Style style, const int32_t* running,
                          int32_t* best) {
  const IntTag tag;
  const auto next_lane =
      hn::IndicesFromVec(tag, hn::And(hn::Iota(tag, 1), hn::Set(tag, kLanes - 1)));
  const auto stays = hn::FirstN(tag, kLanes - 1);
  Ints sums[kVectors + 1];
  const auto each_sum = [&](auto update) HWY_ATTR {
#pragma GCC unroll 17
    for (int i = 0; i <= kVectors; ++i) sums[i] = update(i);
  };
  each_sum([&](int) HWY_ATTR { return hn::Zero(tag); });
  for (const Step& step : steps) {
    for (int shift = 0; shift < step.shifts; ++shift) {
      each_sum([&](int i) HWY_ATTR { return hn::TableLookupLanes(sums[i], next_lane); });
      each_sum([&](int i) HWY_ATTR {
        return hn::IfThenElse(stays, sums[i], sums[HWY_MIN(i + 1, kVectors)]);
      });
    }
    const auto at = [from = running + step.offset](int i)
                        HWY_ATTR { return load(from + i * kLanes); };
    if (step.weight == 1) {
      each_sum([&](int i) HWY_ATTR { return sums[i] + at(i); });
    } else if (step.weight == -1) {
      each_sum([&](int i) HWY_ATTR { return sums[i] - at(i); });
    } else if (step.weight == 2) {
      each_sum([&](int i) HWY_ATTR { return sums[i] + hn::ShiftLeft<1>(at(i)); });
    } else if (step.weight == -2) {
      each_sum([&](int i) HWY_ATTR { return sums[i] - hn::ShiftLeft<1>(at(i)); });
    }
  }
  if (style == Style::kVeins) each_sum([&](int i) HWY_ATTR { return hn::Abs(sums[i]); });
#pragma GCC unroll 16
  for (int i = 0; i < kVectors; ++i)
    store(hn::Max(sums[i], load(best + i * kLanes)), best + i * kLanes);
}

// As many totals as the registers hold.
constexpr int kLongestRun = kLanes == 16 ? 16 : 12;

// Scores `vectors` of them, or one more if that is odd, which a plane has room for.
template <int kVectors = kLongestRun>
HWY_INLINE void score_some(int vectors, const std::vector<Step>& steps, Style style,
                           const int32_t* running, int32_t* best) {
  if constexpr (kVectors > 2) {
    if (vectors <= kVectors - 2)
      return score_some<kVectors - 2>(vectors, steps, style, running, best);
  }
  score_run<kVectors>(steps, style, running, best);
}

// In runs of about equal length, since a short one costs nearly as much as a long one.
void score_row(const std::vector<Step>& steps, Style style, const int32_t* running, int32_t* best,
               int width) {
  const int vectors = divide_up(width, kLanes);
  const int run = round_up(divide_up(vectors, divide_up(vectors, kLongestRun)), 2);
  for (int done = 0; done < vectors; done += run) {
    score_some(HWY_MIN(run, vectors - done), steps, style, running + done * kLanes,
               best + done * kLanes);
  }
}

Range score_tile(const ConvergenceFilter& filter, const FloatPlane& luminance, Rect tile,
                 FloatPlane& scores) {
  thread_local Scratch storage;
  Scratch& scratch = storage;
  const Rect padded = tile.grown(filter.reach);
  unit_gradient(luminance, padded, scratch);
  scratch.running.reshape({padded.width + 2 * kLanes, padded.height + 1});
  thread_local std::vector<Step> steps;
  scratch.best.reshape(tile.size());
  std::fill_n(scratch.best[0], scratch.best.stride() * tile.height, INT32_MIN);

  const Style style = filter.style;
  for (const ConvergenceFilter::Direction& direction : filter.directions) {
    const Floats cosine = splat(direction.cosine);
    const Floats minus_sine = splat(-direction.sine);
    plan_steps(direction, static_cast<int>(scratch.running.stride()), steps);
    for (int row = 0; row < padded.height; ++row) {
      const float* unit_x = scratch.unit_x.nearest_row(row + HWY_MIN(padded.y, 0));
      const float* unit_y = scratch.unit_y.nearest_row(row + HWY_MIN(padded.y, 0));
      const int32_t* above = scratch.running[row];
      int32_t* running = scratch.running[row + 1];
      for (int x = 0; x < padded.width; x += kLanes) {
        const Ints normal = round_product(load(unit_y + x), cosine, load(unit_x + x) * minus_sine);
        store(load(above + x) + (style == Style::kMottle ? hn::Abs(normal) : normal), running + x);
      }
      const int y = row - 2 * filter.reach;
      if (y >= 0) score_row(steps, style, scratch.running[y], scratch.best[y], tile.width);
    }
  }

  RangeFinder found;
  for (int y = 0; y < tile.height; ++y) {
    const int32_t* best = scratch.best[y];
    float* out = scores[tile.y + y] + tile.x;
    for (int x = 0; x < tile.width; x += kLanes) {
      const Floats score = to_floats(load(best + x)) * splat(1 / filter.full_score);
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
  std::vector<int> counts(directions);
  for (int m = 0; m < directions; ++m) {
    const double angle = std::numbers::pi * m / directions;
    const Rectangle rectangle{style, std::cos(angle), std::sin(angle), length, width};
    Direction direction{
        static_cast<float>(rectangle.cosine), static_cast<float>(rectangle.sine), {}};
    for (int y = -reach - 1; y <= reach; ++y) {
      for (int x = -reach; x <= reach; ++x) {
        counts[m] += std::abs(rectangle.weight(x, y));
        const int change = rectangle.weight(x, y) - rectangle.weight(x, y + 1);
        if (change != 0) direction.taps.push_back({x + reach, y + reach + 1, change});
      }
    }
    this->directions.push_back(std::move(direction));
  }
  // As fine as lets a whole sum fit 32 bits, and one pixel's share fit round_product.
  full_score =
      std::min(0x1p30F, 4e6F * static_cast<float>(*std::min_element(counts.begin(), counts.end())));
  for (int m = 0; m < directions; ++m) {
    this->directions[m].cosine *= full_score / static_cast<float>(counts[m]);
    this->directions[m].sine *= full_score / static_cast<float>(counts[m]);
  }
}

Range ConvergenceFilter::apply(const FloatPlane& luminance, FloatPlane& scores,
                               const Progress& progress) const {
  return range_over_tiles(luminance.size(), {256, 120}, progress, [&](Rect tile) {
    return HWY_DYNAMIC_DISPATCH(score_tile)(*this, luminance, tile, scores);
  });
}

}  // namespace stripes
}  // namespace veneer
#endif
