// Random numbers and noise for shaders. Each is a pure function of the place, so every rectangle
// agrees with its neighbours, and a surface stays put from frame to frame.
#if defined(VENEER_NOISE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_NOISE_INL_H
#undef VENEER_NOISE_INL_H
#else
#define VENEER_NOISE_INL_H
#endif

#include "shading/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

using BitsTag = hn::RebindToUnsigned<simd::FloatTag>;
using Bits = hn::Vec<BitsTag>;

HWY_INLINE Bits bits(uint32_t value) { return hn::Set(BitsTag(), value); }
HWY_INLINE Bits bits(Real whole) {
  return hn::BitCast(BitsTag(), hn::ConvertTo(simd::IntTag(), whole.lanes));
}

// Four random numbers between 0 and 1, from the bytes of one hash.
struct Random {
  Bits hash;

  HWY_INLINE Real first() const { return share(hn::ShiftRight<24>(hash)); }
  HWY_INLINE Real second() const { return share(hn::ShiftRight<16>(hash) & bits(255U)); }
  HWY_INLINE Real third() const { return share(hn::ShiftRight<8>(hash) & bits(255U)); }
  HWY_INLINE Real fourth() const { return share(hash & bits(255U)); }

  static HWY_INLINE Real share(Bits byte) {
    return fused(simd::to_floats(hn::BitCast(simd::IntTag(), byte)), 1.0 / 256, 0.5 / 256);
  }
};

HWY_INLINE Random scramble(Bits x) {
  x = (x ^ hn::ShiftRight<15>(x)) * bits(0x2C1B3C6DU);
  x = (x ^ hn::ShiftRight<13>(x)) * bits(0x297A2D39U);
  return {x ^ hn::ShiftRight<15>(x)};
}

// Four more numbers that follow from these.
HWY_INLINE Random rehash(Random random, uint32_t salt) {
  return scramble(random.hash + bits(salt));
}

HWY_INLINE Random pick(Mask test, Random yes, Random no) {
  return {hn::IfThenElse(hn::RebindMask(BitsTag(), test), yes.hash, no.hash)};
}

// The two steps, in whole cells, after which a grid's numbers repeat.
class Repeat {
 public:
  // Along a step of no length nothing changes, so any other may stand for it.
  HWY_INLINE Repeat(Point across, Point down)
      : across_(pick(dot(across, across) > 0, across, {down.y, -down.x})),
        down_(pick(dot(down, down) > 0, down, {-across.y, across.x})),
        area_(cross(across_, down_)) {}

  // The same cell for all that are whole steps apart. If the steps are parallel, that is every
  // cell.
  HWY_INLINE Point first_like(Point cell) const {
    // No cell lies just on this border, where rounding would decide.
    constexpr double kBorder = 0.3719;
    const Mask spans = abs(area_) > 0;
    const Real per_area = 1 / pick(spans, area_, 1);
    const Point first = cell - across_ * floor(fused(cross(cell, down_), per_area, kBorder)) -
                        down_ * floor(fused(cross(across_, cell), per_area, kBorder));
    return pick(spans, first, {0, 0});
  }

 private:
  Point across_;
  Point down_;
  Real area_;
};

// The random numbers of a cell of the grid and of the cells near it. Each salt gives another set.
class Grid {
 public:
  HWY_INLINE Grid(Point cell, uint32_t salt, const Repeat* repeat = nullptr)
      : cell_(cell), salt_(salt), repeat_(repeat), key_(key_of(cell)) {}

  HWY_INLINE Random at(int right, int down) const {
    if (repeat_ != nullptr)
      return scramble(key_of(repeat_->first_like(cell_ + Point{right, down})));
    return scramble(
        key_ + bits(static_cast<uint32_t>(right) * kAcross + static_cast<uint32_t>(down) * kDown));
  }

 private:
  static constexpr uint32_t kAcross = 0x9E3779B1;
  static constexpr uint32_t kDown = 0x85EBCA77;
  static constexpr uint32_t kSalt = 0xC2B2AE3D;

  HWY_INLINE Bits key_of(Point cell) const {
    return bits(cell.x) * bits(kAcross) + bits(cell.y) * bits(kDown) + bits(salt_ * kSalt);
  }

  Point cell_;
  uint32_t salt_;
  const Repeat* repeat_;
  Bits key_;
};

HWY_INLINE Random random_at(Point cell, uint32_t salt) { return Grid(cell, salt).at(0, 0); }

// From 0 to 1 for each whole number, such that any run of them is spread evenly.
HWY_INLINE Real spread_evenly(Real number) {
  constexpr double kGoldenSection = 0.618034;
  return fraction(number * kGoldenSection);
}

HWY_INLINE Real eased(Real t) { return t * t * fused(t, -2, 3); }

// Smooth noise from -1 to 1, with features one unit wide.
HWY_INLINE Real noise(Real at, uint32_t salt) {
  const Real cell = floor(at);
  const Grid grid({cell, 0}, salt);
  return fused(mix(grid.at(0, 0).first(), grid.at(1, 0).first(), eased(at - cell)), 2, -1);
}

// Two unrelated noises for the price of one.
HWY_INLINE Point two_noises(Point at, uint32_t salt, const Repeat* repeat = nullptr) {
  const Point cell = floor(at);
  const Grid grid(cell, salt, repeat);
  const Real s = eased(at.x - cell.x);
  const Real t = eased(at.y - cell.y);
  const Random a = grid.at(0, 0);
  const Random b = grid.at(1, 0);
  const Random c = grid.at(0, 1);
  const Random d = grid.at(1, 1);
  return {fused(mix(mix(a.first(), b.first(), s), mix(c.first(), d.first(), s), t), 2, -1),
          fused(mix(mix(a.second(), b.second(), s), mix(c.second(), d.second(), s), t), 2, -1)};
}

HWY_INLINE Real noise(Point at, uint32_t salt) { return two_noises(at, salt).x; }

struct Swell {
  Real height;
  Point slope;
};

// From the plane to the grid of triangles that `swell` lies on, and back.
constexpr double kSkew = 0.366025404;
constexpr double kUnskew = 0.211324865;

// Noise from about -1 to 1 whose slope shows no trace of the grid, for surfaces that are lit
// (simplex noise: Perlin, "Noise Hardware", 2001).
HWY_INLINE Swell swell(Point at, uint32_t salt, const Repeat* repeat = nullptr) {
  const Real skew = (at.x + at.y) * kSkew;
  const Point cell = floor(at + Point{skew, skew});
  const Real unskew = (cell.x + cell.y) * kUnskew;
  const Point from_first = at - cell + Point{unskew, unskew};
  const Mask is_upper = from_first.x > from_first.y;
  const Grid grid(cell, salt, repeat);
  Swell sum{0, {0, 0}};
  const auto add = [&](Random random, Point offset) HWY_ATTR {
    const Point tilt{fused(random.first(), 160, -80), fused(random.second(), 160, -80)};
    const Real near = max(0.5 - dot(offset, offset), 0);
    const Real cube = near * near * near;
    const Real rise = dot(tilt, offset);
    sum = {fused(cube * near, rise, sum.height),
           sum.slope + (tilt * near - offset * (8 * rise)) * cube};
  };
  add(grid.at(0, 0), from_first);
  add(pick(is_upper, grid.at(1, 0), grid.at(0, 1)),
      from_first - pick(is_upper, Point{1 - kUnskew, -kUnskew}, Point{-kUnskew, 1 - kUnskew}));
  add(grid.at(1, 1), from_first - Point{1 - 2 * kUnskew, 1 - 2 * kUnskew});
  return sum;
}

// One of the points that are scattered one to each cell of the grid.
struct Site {
  Random random;
  // From the site to the place that was asked about.
  Point offset;
  // The squared distance, plus the site's handicap.
  Real rank;
};

HWY_INLINE Site pick(Mask test, Site yes, Site no) {
  return {pick(test, yes.random, no.random), pick(test, yes.offset, no.offset),
          pick(test, yes.rank, no.rank)};
}

struct NearestSites {
  Site first;
  Site second;

  // How far the place is from the border between the two.
  HWY_INLINE Real margin() const {
    return (second.rank - first.rank) / (2 * length(second.offset - first.offset) + 1e-6);
  }
};

// A site's first two random numbers place it within its cell. The third, times `unevenness`, is
// added to its squared distance, which makes its territory smaller.
HWY_INLINE NearestSites nearest_sites(Point at, Real unevenness, uint32_t salt,
                                      const Repeat* repeat = nullptr) {
  const Point cell = floor(at);
  const Point within = at - cell;
  const Grid grid(cell, salt, repeat);
  const Site none{{bits(0U)}, {0, 0}, 99};
  NearestSites nearest{none, none};
  for (int down = -1; down <= 1; ++down) {
#pragma GCC unroll 3
    for (int right = -1; right <= 1; ++right) {
      const Random random = grid.at(right, down);
      const Point offset = within - Point{random.first() + right, random.second() + down};
      const Site site{random, offset, fused(random.third(), unevenness, dot(offset, offset))};
      const Mask is_first = site.rank < nearest.first.rank;
      nearest.second = pick(is_first, nearest.first,
                            pick(site.rank < nearest.second.rank, site, nearest.second));
      nearest.first = pick(is_first, site, nearest.first);
    }
  }
  return nearest;
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
