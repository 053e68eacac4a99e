// Sums over a square window that slides down folded rows (kernels/fold.h), made to be called from
// inside a kernel's own loop. They are fixed-point and may wrap, so they neither drift nor depend
// on where they began. Pixels beyond a row's ends repeat the nearest edge. Highway includes this
// once for each CPU target.
#if defined(VENEER_FOLDED_WINDOW_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_FOLDED_WINDOW_INL_H
#undef VENEER_FOLDED_WINDOW_INL_H
#else
#define VENEER_FOLDED_WINDOW_INL_H
#endif

#include <bit>
#include <vector>

#include "image/plane.h"
#include "image/simd-inl.h"
#include "kernels/fold.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

class FoldedWindow {
 public:
  // Takes the values of the row that enters, each as its sum with kRounder.
  struct Entry {
    int32_t* oldest;
    int32_t* columns;

    HWY_INLINE void put(int x, Ints values) const {
      store(load(columns + x) + values - load(oldest + x), columns + x);
      store(values, oldest + x);
    }
    HWY_INLINE void put(int x, Floats values) const { put(x, hn::BitCast(IntTag(), values)); }
  };

  // Gives the sums along a row, a step at a time. It may be asked for kLookAhead too many.
  class Walk {
   public:
    HWY_INLINE Walk(const int32_t* columns, int radius, int lane)
        : entering_(columns + radius * kFoldStep), leaving_(columns - (radius + 1) * kFoldStep) {
      const auto count = static_cast<uint32_t>((2 * radius + 1) * (2 * radius + 1));
      sum_ = hn::Set(IntTag(), static_cast<int32_t>(0 - count * std::bit_cast<uint32_t>(kRounder)));
      for (const int32_t* at = leaving_; at < entering_; at += kFoldStep)
        sum_ = sum_ + load(at + lane);
    }

    HWY_INLINE Floats step_to(int x) {
      sum_ = sum_ + (load(entering_ + x) - load(leaving_ + x));
      return to_floats(sum_);
    }

   private:
    Ints sum_;
    const int32_t* entering_;
    const int32_t* leaving_;
  };
  static constexpr int kLookAhead = 2;

  // Empties the window.
  void start(int width, int radius) {
    const Fold fold(width);
    length_ = fold.length();
    radius_ = radius;
    oldest_ = 0;
    last_place_ = fold.place_of(width - 1);
    beyond_.clear();
    for (int x = width; x < HWY_MIN(length_, width + radius); ++x)
      beyond_.push_back(fold.place_of(x));
    ring_.reshape({length_, 2 * radius + 1});
    columns_.reshape({length_ + (2 * radius + 1 + kLookAhead) * kFoldStep, 1});
    std::fill_n(ring_[0], ring_.stride() * ring_.height(), 0);
    std::fill_n(columns(), length_, 0);
  }

  HWY_INLINE Entry enter() {
    int32_t* oldest = ring_[oldest_];
    oldest_ = oldest_ + 1 == ring_.height() ? 0 : oldest_ + 1;
    return {oldest, columns()};
  }

  // For rows beyond the picture's edge.
  void repeat_last_row() {
    const int32_t* last = ring_[(oldest_ + 2 * radius_) % ring_.height()];
    const Entry entry = enter();
    for (int x = 0; x < length_; x += kLanes) entry.put(x, load(last + x));
  }

  // Lets each segment run on into its neighbours, which walk() needs once a row has entered.
  HWY_INLINE void join_segments() {
    const IntTag tag;
    int32_t* row = columns();
    const int length = length_;
    const int margin = radius_ * kFoldStep;
    for (const int place : beyond_) row[place] = row[last_place_];
    const Ints first = hn::Set(tag, row[0]);
    const Ints last = hn::Set(tag, row[last_place_]);
    for (int x = 0; x < margin; x += kLanes) {
      const auto has_next = hn::FirstN(tag, kFoldStep - 1 - x % kFoldStep);
      store(hn::IfThenElse(has_next, load(row + x + 1), last), row + length + x);
    }
    for (int x = -kLanes; x >= -margin - kFoldStep; x -= kLanes) {
      const auto is_first = hn::FirstN(tag, x % kFoldStep == 0 ? 1 : 0);
      store(hn::IfThenElse(is_first, first, load(row + length + x - 1)), row + x);
    }
  }

  // Walks the segments from `lane` on.
  HWY_INLINE Walk walk(int lane) { return {columns(), radius_, lane}; }

 private:
  HWY_INLINE int32_t* columns() { return columns_[0] + (radius_ + 1) * kFoldStep; }

  Plane<int32_t> ring_;
  Plane<int32_t> columns_;
  // The places of the pixels past the right edge that a window can see.
  std::vector<int> beyond_;
  int length_ = 0;
  int radius_ = 0;
  int oldest_ = 0;
  int last_place_ = 0;
};

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
