// Reading a plane between its pixels.
#if defined(VENEER_SHEET_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_SHEET_INL_H
#undef VENEER_SHEET_INL_H
#else
#define VENEER_SHEET_INL_H
#endif

#include "shading/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

HWY_INLINE Real interpolate(const FloatPlane& plane, Point cell, Point within) {
  return mix(mix(look_up(plane, cell), look_up(plane, cell + Point{1, 0}), within.x),
             mix(look_up(plane, cell + Point{0, 1}), look_up(plane, cell + Point{1, 1}), within.x),
             within.y);
}

// A plane at any place in its own pixels, whose centres lie at halves.
HWY_INLINE Real between_cells(const FloatPlane& plane, Point at) {
  const Point place = at - Point{0.5, 0.5};
  return interpolate(plane, floor(place), place - floor(place));
}

// A place on an endless sheet, which is the plane mirrored again and again.
HWY_INLINE Point on_sheet(const FloatPlane& plane, Point at) {
  const auto mirrored = [](Real along, int count) HWY_ATTR {
    const double last = count - 1;
    return abs(fused(fraction(fused(along, 0.5 / last, 0.5)), 2 * last, -last));
  };
  return {mirrored(at.x, plane.width()), mirrored(at.y, plane.height())};
}

HWY_INLINE Real sheet_at(const FloatPlane& plane, Point at) {
  const Point place = on_sheet(plane, at);
  return interpolate(plane, floor(place), place - floor(place));
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
