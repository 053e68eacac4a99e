// Passes over planes that look at each pixel's neighbours, written for one pixel as shaders are.
#if defined(VENEER_NEIGHBOURS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_NEIGHBOURS_INL_H
#undef VENEER_NEIGHBOURS_INL_H
#else
#define VENEER_NEIGHBOURS_INL_H
#endif

#include "shading/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// A pixel and the four that lie straight beside it.
struct Cross {
  Real own;
  Real left;
  Real right;
  Real above;
  Real below;

  HWY_INLINE Real sum_around() const { return (left + right) + (above + below); }
  HWY_INLINE Real least() const { return min(own, min(min(left, right), min(above, below))); }
  HWY_INLINE Real most() const { return max(own, max(max(left, right), max(above, below))); }
  HWY_INLINE Point slope() const { return Point{right - left, below - above} * 0.5; }
  // From the steeper side along each axis, so that it is not 0 on a ridge.
  HWY_INLINE Real steepness() const {
    return length(
        {max(abs(own - left), abs(right - own)), max(abs(own - above), abs(below - own))});
  }
};

// A vector of a plane's pixels. Edges repeat.
struct Place {
  int x;
  int y;

  HWY_INLINE Real of(const FloatPlane& plane) const { return load(plane[y] + x); }
  HWY_INLINE void set(FloatPlane& plane, Real value) const { store(value, plane[y] + x); }
  HWY_INLINE Point point() const { return {counting_from(x), y}; }

  // `right` is at most a few pixels either way: loads may reach only a line beyond a row.
  HWY_INLINE Real beside(const FloatPlane& plane, int right, int down) const {
    const float* row = plane.nearest_row(y + down);
    const Real values = load(row + x + right);
    const int last = plane.width() - 1;
    if (x + right >= 0 && x + right + kLanes - 1 <= last) return values;
    const Real column = counting_from(x + right);
    return pick(column < 0, row[0], pick(column > last, row[last], values));
  }

  HWY_INLINE Cross cross(const FloatPlane& plane, int reach = 1) const {
    return {of(plane), beside(plane, -reach, 0), beside(plane, reach, 0),
            load(plane.nearest_row(y - reach) + x), load(plane.nearest_row(y + reach) + x)};
  }
};

// `pass` must be a lambda with HWY_ATTR.
template <class Pass>
HWY_INLINE void at_each_place(Size size, const Pass& pass) {
  parallel_rows(size.height, [&](int y) HWY_ATTR {
    for (int x = 0; x < size.width; x += kLanes) pass(Place{x, y});
  });
}

// A plane of what `formula` gives at each place.
template <class Formula>
HWY_INLINE FloatPlane plane_of(Size size, const Formula& formula) {
  FloatPlane out = unfilled_plane(size);
  at_each_place(size, [&](Place place) HWY_ATTR { place.set(out, formula(place)); });
  return out;
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
