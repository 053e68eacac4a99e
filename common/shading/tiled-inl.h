// Noise for a pattern that may be a seamless tile. A shader scales and turns a Position as it would
// a Point. Each noise then bends its grid, by less than a cell over the whole tile, until the tile
// holds whole cells, and repeats their numbers.
#if defined(VENEER_TILED_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_TILED_INL_H
#undef VENEER_TILED_INL_H
#else
#define VENEER_TILED_INL_H
#endif

#include "shading/noise-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

struct Position {
  // For a surface that does not repeat.
  HWY_INLINE explicit Position(Point at) : at(at) {}

  // The same with `map`, which must be linear, applied.
  template <class Map>
  HWY_INLINE Position mapped(const Map& map) const {
    Position other = *this;
    other.at = map(at);
    other.across = map(across);
    other.down = map(down);
    return other;
  }

  Point at;
  // How `at` changes from one tile to the next, and how many tiles it lies from the origin.
  Point across{0, 0};
  Point down{0, 0};
  Point tiles{0, 0};
  bool repeats = false;
};

// `period` is 0 along an axis that does not wrap.
HWY_INLINE Position on_tile(Point at, Size period) {
  const auto per = [](int length) { return length > 0 ? 1.0 / length : 0; };
  Position position(at);
  position.across = {period.width, 0};
  position.down = {0, period.height};
  position.tiles = {at.x * per(period.width), at.y * per(period.height)};
  position.repeats = period.width > 0 || period.height > 0;
  return position;
}

// The shift must repeat with the tile.
HWY_INLINE Position operator+(Position a, Point shift) {
  a.at = a.at + shift;
  return a;
}
HWY_INLINE Position operator*(const Position& a, Real b) {
  return a.mapped([&](Point point) HWY_ATTR { return point * b; });
}
HWY_INLINE Position stretched(const Position& a, Real x, Real y) {
  return a.mapped([&](Point point) HWY_ATTR { return Point{point.x * x, point.y * y}; });
}
HWY_INLINE Position turned_to(const Position& a, Point axis) {
  return a.mapped([&](Point point) HWY_ATTR { return turned_to(point, axis); });
}

// With steps of whole cells.
HWY_INLINE Position fitted(Position a) {
  const Point across = floor(a.across + Point{0.5, 0.5});
  const Point down = floor(a.down + Point{0.5, 0.5});
  a.at = a.at + (across - a.across) * a.tiles.x + (down - a.down) * a.tiles.y;
  a.across = across;
  a.down = down;
  return a;
}

// A wave's phase, which rises by `rate` along the position, with whole turns in a tile.
HWY_INLINE Real in_whole_turns(Real turns, const Position& position, Point rate) {
  if (!position.repeats) return turns;
  Position wave = position.mapped([&](Point point) HWY_ATTR { return Point{dot(point, rate), 0}; });
  wave.at.x = turns;
  return fitted(wave).at.x;
}

// The rate that such a wave has then, if the position has not been scaled or turned.
HWY_INLINE Point whole_rate(const Position& position, Point rate) {
  const auto fit = [](Real own, Real period) HWY_ATTR {
    return pick(period > 0, floor(fused(own, period, 0.5)) / max(period, 1), own);
  };
  return {fit(rate.x, position.across.x), fit(rate.y, position.down.y)};
}

struct Cell {
  Random random;
  // From 0 to 1 across it and down it.
  Point within;
};

HWY_INLINE Cell cell_at(const Position& position, uint32_t salt) {
  if (HWY_LIKELY(!position.repeats))
    return {random_at(floor(position.at), salt), position.at - floor(position.at)};
  const Position grid = fitted(position);
  return {random_at(Repeat(grid.across, grid.down).first_like(floor(grid.at)), salt),
          grid.at - floor(grid.at)};
}

HWY_INLINE Point two_noises(const Position& position, uint32_t salt) {
  if (HWY_LIKELY(!position.repeats)) return two_noises(position.at, salt);
  const Position grid = fitted(position);
  const Repeat repeat(grid.across, grid.down);
  return two_noises(grid.at, salt, &repeat);
}

HWY_INLINE Real noise(const Position& position, uint32_t salt) {
  return two_noises(position, salt).x;
}

HWY_INLINE Swell swell(const Position& position, uint32_t salt) {
  if (HWY_LIKELY(!position.repeats)) return swell(position.at, salt);
  const auto sheared = [](Point at, double by) HWY_ATTR {
    return at + Point{at.x + at.y, at.x + at.y} * by;
  };
  const Position grid =
      fitted(position.mapped([&](Point at) HWY_ATTR { return sheared(at, kSkew); }));
  const Repeat repeat(grid.across, grid.down);
  return swell(sheared(grid.at, -kUnskew), salt, &repeat);
}

HWY_INLINE NearestSites nearest_sites(const Position& position, Real unevenness, uint32_t salt) {
  if (HWY_LIKELY(!position.repeats)) return nearest_sites(position.at, unevenness, salt);
  const Position grid = fitted(position);
  const Repeat repeat(grid.across, grid.down);
  return nearest_sites(grid.at, unevenness, salt, &repeat);
}

// A swell whose waves are about `width` wide, and 1 / `stretch` times as long along `axis`. Its
// slope is for a height that is scaled by that width.
HWY_INLINE Swell long_swell(const Position& at, Point axis, double width, double stretch,
                            uint32_t salt) {
  const Swell wave = swell(stretched(turned_to(at, axis) * (1 / width), stretch, 1), salt);
  return {wave.height, turned_to({wave.slope.x * stretch, wave.slope.y}, {axis.x, -axis.y})};
}

struct Folds {
  Real height;
  Point slope;
  // 1 on a sharp crease.
  Real crease;
};

HWY_INLINE Folds operator+(Folds a, Folds b) {
  return {a.height + b.height, a.slope + b.slope, a.crease + b.crease};
}
HWY_INLINE Folds operator*(Folds a, Real b) { return {a.height * b, a.slope * b, a.crease * b}; }

// Long folds about `width` apart that run along `axis`. Their creases are as sharp as `pixel`
// allows where `softness` is 0.
HWY_INLINE Folds folds(const Position& at, Point axis, double width, Real softness, Real pixel,
                       uint32_t salt) {
  constexpr double kStretch = 0.27;
  constexpr double kUsualHeight = 0.3;
  const Swell wave = long_swell(at, axis, width, kStretch, salt);
  const Real sharpest = 1.2 / width;
  const Real edge = fused(pixel, 2 / width, softness + sharpest);
  const Real side = soft_limit(wave.height / edge);
  return {(length({wave.height, edge}) - edge - kUsualHeight) * width, wave.slope * side,
          (1 - square(side)) * sharpest / edge};
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
