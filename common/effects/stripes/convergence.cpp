// Each direction makes running sums of the unit gradient's part across its line, and looks its
// scores up in them (directions.h). The sums are fixed-point and may wrap: their differences are
// exact, so tiles and threads cannot change the result. Rows are folded (kernels/fold.h), so every
// look-up is an aligned load. Both the luminance and the gradient repeat their edges.
#include "effects/stripes/convergence.h"

#include "kernels/fold.h"
#include "kernels/tiles.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/convergence.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

using stripes::ConvergenceFilter;
using stripes::Direction;
using stripes::Guide;
using stripes::kSumsBorder;
using stripes::Style;
using stripes::Summing;

// Folded rows.
struct Gradient {
  FloatPlane x;
  FloatPlane y;
};

// The unit gradient of the picture's rows within `reach` of the tile, from the difference of the
// 5 x 5 window's opposite sides.
void unit_gradient(const FloatPlane& luminance, Rect tile, int reach, Gradient& unit) {
  enum Line { kWindowRows = 5, kColumn = kWindowRows, kRise, kUnitX, kUnitY, kLineCount };
  const Fold fold(tile.width);
  const Rect padded = tile.grown(reach);
  const Rect inside = intersect(padded, Rect::of(luminance.size()));
  const Rect wide = inside.grown(2);
  const int left = inside.x - padded.x;
  thread_local FloatPlane storage;
  FloatPlane& lines = storage;
  lines.reshape({fold.length() + 2 * reach + 4, kLineCount});
  unit.x.reshape({fold.length() + 2 * reach * kFoldStep, inside.height});
  unit.y.reshape(unit.x.size());
  float* column = lines[kColumn];
  float* rise = lines[kRise];
  float* unit_x = lines[kUnitX] + left;
  float* unit_y = lines[kUnitY] + left;
  for (int y = -4; y < inside.height; ++y) {
    copy_repeating_edges(luminance.nearest_row(wide.y + y + 4), luminance.width(), wide.x,
                         wide.width, lines[(y + 4) % kWindowRows]);
    if (y < 0) continue;
    const float* rows[kWindowRows];
    for (int i = 0; i < kWindowRows; ++i) rows[i] = lines[(y + i) % kWindowRows];
    for (int x = 0; x < wide.width; x += kLanes) {
      const Floats top = load(rows[0] + x);
      const Floats bottom = load(rows[4] + x);
      store(top + load(rows[1] + x) + load(rows[2] + x) + load(rows[3] + x) + bottom, column + x);
      store(bottom - top, rise + x);
    }
    for (int x = 0; x < inside.width; x += kLanes) {
      const Floats gx = load(column + x + 4) - load(column + x);
      const Floats gy = load(rise + x) + load(rise + x + 1) + load(rise + x + 2) +
                        load(rise + x + 3) + load(rise + x + 4);
      const Floats size = hn::Sqrt(hn::MulAdd(gx, gx, gy * gy));
      const Floats inverse = hn::IfThenElseZero(size >= splat(1e-2F), splat(1) / size);
      store(gx * inverse, unit_x + x);
      store(gy * inverse, unit_y + x);
    }
    for (float* line : {unit_x, unit_y}) {
      std::fill(line - left, line, line[0]);
      std::fill(line + inside.width, line - left + padded.width, line[inside.width - 1]);
    }
    fold.fold(lines[kUnitX], unit.x[y], 2 * reach);
    fold.fold(lines[kUnitY], unit.y[y], 2 * reach);
  }
}

// The rows of running sums that one row of scores looks at, from the top.
using SumRows = std::span<int32_t* const>;

// Fills the last of the rows.
template <Summing kSumming, bool kAbsolute>
HWY_INLINE void sum_row(const Direction& direction, const float* unit_x, const float* unit_y,
                        int length, SumRows rows) {
  const Floats cosine = splat(direction.cosine);
  const Floats minus_sine = splat(-direction.sine);
  const auto from_last = [&](int back) {
    return rows[rows.size() - 1 - back] + kSumsBorder.width * kFoldStep;
  };
  int32_t* sums = from_last(0);
  const int32_t* above = from_last(1);
  const int32_t* two_above = from_last(2);
  constexpr int kParts = kFoldStep / kLanes;
  Ints across[kParts];
  for (Ints& sum : across) sum = hn::Zero(IntTag());
  for (int line = 0; line < length; line += kFoldStep) {
#pragma GCC unroll 4
    for (int part = 0; part < kParts; ++part) {
      const int x = line + part * kLanes;
      const Floats along = load(unit_x + x) * minus_sine;
      // A rectangle's two sides have opposite signs, so there the rounder's own bits cancel out.
      Ints sum = kAbsolute ? hn::Abs(round_product(load(unit_y + x), cosine, along))
                           : hn::BitCast(IntTag(), hn::MulAdd(load(unit_y + x), cosine,
                                                              along + splat(kRounder)));
      if (kSumming == Summing::kAcross || kSumming == Summing::kAcrossAndDown) {
        sum = across[part] = across[part] + sum;
      }
      if (kSumming == Summing::kDown || kSumming == Summing::kAcrossAndDown) {
        sum = sum + load(above + x);
      }
      if (kSumming == Summing::kBothDiagonals) {
        sum = sum + load(above + x - kFoldStep) + load(above + x + kFoldStep) - load(two_above + x);
      }
      store(sum, sums + x);
    }
  }
}

template <bool kAbsolute>
void sum_row(const Direction& direction, const float* unit_x, const float* unit_y, int length,
             SumRows rows) {
  switch (direction.summing) {
    case Summing::kDown:
      return sum_row<Summing::kDown, kAbsolute>(direction, unit_x, unit_y, length, rows);
    case Summing::kAcross:
      return sum_row<Summing::kAcross, kAbsolute>(direction, unit_x, unit_y, length, rows);
    case Summing::kAcrossAndDown:
      return sum_row<Summing::kAcrossAndDown, kAbsolute>(direction, unit_x, unit_y, length, rows);
    case Summing::kBothDiagonals:
      return sum_row<Summing::kBothDiagonals, kAbsolute>(direction, unit_x, unit_y, length, rows);
  }
}

// A row of the guide, folded.
struct Lead {
  const float* cosine = nullptr;
  const float* sine = nullptr;
  // What a direction across the contours loses; 0 if there is no guide.
  float penalty = 0;
};

// The penalty times 1 - cos^8 of the angle between the direction and the contour.
struct Loss {
  HWY_INLINE Loss(const Direction& direction, Lead lead)
      : lead(lead), cosine(direction.twice_cosine / 2), sine(direction.twice_sine / 2) {}

  HWY_INLINE Floats at(int x) const {
    const Floats squared = hn::MulAdd(load(lead.cosine + x), splat(cosine),
                                      hn::MulAdd(load(lead.sine + x), splat(sine), splat(0.5F)));
    const Floats fourth = squared * squared;
    return hn::NegMulAdd(fourth, fourth, splat(1)) * splat(lead.penalty);
  }

  // Copies, which no store can alias.
  Lead lead;
  float cosine;
  float sine;
};

// Scores kVectors vectors from `x` on, in registers, and keeps the better of them and `best`.
template <int kVectors>
HWY_INLINE void score_run(const Direction& direction, Style style, SumRows rows, int x,
                          const Lead& lead, float* best) {
  Ints scores[kVectors];
  const auto each_score = [&](auto update) HWY_ATTR {
#pragma GCC unroll 16
    for (int i = 0; i < kVectors; ++i) scores[i] = update(i);
  };
  const auto take = [&](const stripes::TapList& taps, auto combine) HWY_ATTR {
    for (const stripes::Tap tap : taps.singles) {
      const int32_t* from = rows[tap.y] + tap.x * kFoldStep + x;
      each_score([&](int i) HWY_ATTR { return combine(scores[i], load(from + i * kLanes)); });
    }
    for (const stripes::Tap tap : taps.pairs) {
      const int32_t* from = rows[tap.y] + tap.x * kFoldStep + x;
      each_score([&](int i) HWY_ATTR {
        return combine(scores[i], load(from + i * kLanes) + load(from + i * kLanes + kFoldStep));
      });
    }
  };
  const auto look_up = [&](const stripes::SignedTaps& taps) HWY_ATTR {
    take(taps.added, [](Ints score, Ints sum) HWY_ATTR { return score + sum; });
    take(taps.subtracted, [](Ints score, Ints sum) HWY_ATTR { return score - sum; });
  };
  each_score([&](int) HWY_ATTR { return hn::Zero(IntTag()); });
  look_up(direction.twice);
  each_score([&](int i) HWY_ATTR { return scores[i] + scores[i]; });
  look_up(direction.once);
  if (style == Style::kVeins) each_score([&](int i) HWY_ATTR { return hn::Abs(scores[i]); });
  const auto keep_better = [&](auto less_loss) HWY_ATTR {
#pragma GCC unroll 16
    for (int i = 0; i < kVectors; ++i) {
      const int at = x + i * kLanes;
      store(hn::Max(less_loss(to_floats(scores[i]), at), load(best + at)), best + at);
    }
  };
  if (lead.penalty == 0) return keep_better([](Floats score, int) HWY_ATTR { return score; });
  const Loss loss(direction, lead);
  keep_better([&](Floats score, int at) HWY_ATTR { return score - loss.at(at); });
}

// In the longest runs that fit.
template <int kVectors = 12>
HWY_INLINE void score_rest(const Direction& direction, Style style, SumRows rows, int x, int length,
                           const Lead& lead, float* best) {
  for (; x + kVectors * kLanes <= length; x += kVectors * kLanes) {
    score_run<kVectors>(direction, style, rows, x, lead, best);
  }
  if constexpr (kVectors > 1) {
    score_rest<HWY_MAX(1, kVectors - 2)>(direction, style, rows, x, length, lead, best);
  }
}

void score_row(const Direction& direction, Style style, SumRows rows, int length, const Lead& lead,
               float* best) {
  score_rest(direction, style, rows, 0, length, lead, best);
}

// The tile's part of the guide, folded, with its strength in fixed point.
void fold_guide(const Guide& guide, float full_score, Rect tile, Guide& folded) {
  folded.strength = guide.strength * full_score;
  if (guide.strength == 0) return;
  const Fold fold(tile.width);
  for (const auto part : {&Flow::cosine, &Flow::sine}) {
    FloatPlane& rows = folded.contours.*part;
    rows.reshape({fold.length(), tile.height});
    for (int y = 0; y < tile.height; ++y)
      fold.fold((guide.contours.*part)[tile.y + y] + tile.x, rows[y]);
  }
}

Lead lead_of(const Guide& folded, int y) {
  if (folded.strength == 0) return {};
  return {folded.contours.cosine[y], folded.contours.sine[y], 2 * folded.strength};
}

// `unit` begins `margin` to the left of the tile, and `rows_above` above it.
void score_direction(const Direction& direction, Style style, const Gradient& unit, int margin,
                     int rows_above, const Guide& folded, FloatPlane& best) {
  thread_local Plane<int32_t> ring;
  thread_local std::vector<int32_t*> storage;
  std::vector<int32_t*>& rows = storage;
  const Size reach = direction.reach;
  const int length = best.width() + 2 * reach.width * kFoldStep;
  ring.reshape(
      {length + 2 * kSumsBorder.width * kFoldStep, 2 * reach.height + 1 + kSumsBorder.height});
  const int height = ring.height();
  // Twice round the ring, so that any window of it is one span.
  rows.resize(2 * height);
  for (int y = 0; y < height; ++y) {
    rows[y] = rows[y + height] = ring[y];
    // Sums across start from this. Whatever else the ring holds cancels out.
    std::fill_n(ring[y], kSumsBorder.width * kFoldStep, 0);
  }
  const int skipped = (margin - reach.width) * kFoldStep;
  const auto sum = style == Style::kMottle ? sum_row<true> : sum_row<false>;
  for (int y = -2 * reach.height, top = 0; y < best.height(); ++y) {
    const SumRows window = SumRows(rows).subspan(top, height);
    top = top + 1 == height ? 0 : top + 1;
    const int entering = rows_above + y + reach.height;
    sum(direction, unit.x.nearest_row(entering) + skipped, unit.y.nearest_row(entering) + skipped,
        length, window);
    if (y >= 0) score_row(direction, style, window, best.width(), lead_of(folded, y), best[y]);
  }
}

Range score_tile(const ConvergenceFilter& filter, const FloatPlane& luminance, const Guide& guide,
                 Rect tile, FloatPlane& scores) {
  thread_local Guide folded;
  thread_local Gradient unit;
  thread_local FloatPlane best;
  thread_local FloatPlane line;
  const Fold fold(tile.width);
  const int reach = filter.directions.reach;
  unit_gradient(luminance, tile, reach, unit);
  fold_guide(guide, filter.directions.full_score, tile, folded);
  best.reshape({fold.length(), tile.height});
  float* lowest = best[0];
  for (std::ptrdiff_t i = 0; i < best.stride() * tile.height; i += kLanes)
    store(splat(Range().high), lowest + i);
  for (const Direction& direction : filter.directions.each) {
    score_direction(direction, filter.style, unit, reach, HWY_MIN(reach, tile.y), folded, best);
  }

  line.reshape({fold.length(), 1});
  const Floats to_score = splat(1 / filter.directions.full_score);
  RangeFinder found;
  for (int y = 0; y < tile.height; ++y) {
    float* unfolded = line[0];
    float* out = scores[tile.y + y] + tile.x;
    fold.unfold(best[y], unfolded);
    for (int x = 0; x < tile.width; x += kLanes) {
      const Floats score = load(unfolded + x) * to_score;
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

Range stripes::ConvergenceFilter::apply(const FloatPlane& luminance, FloatPlane& scores,
                                        const Guide& guide, const Progress& progress) const {
  return range_over_tiles(luminance.size(), {512, 128}, progress, [&](Rect tile) {
    return HWY_DYNAMIC_DISPATCH(score_tile)(*this, luminance, guide, tile, scores);
  });
}

}  // namespace veneer
#endif
