// Numbers for shaders. A Real holds one value for each pixel of a vector and mixes freely with
// plain numbers, so a shader reads as if it drew one pixel. Everything here is made of the basic
// operations, which give the same bits on every processor.
#if defined(VENEER_REAL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_REAL_INL_H
#undef VENEER_REAL_INL_H
#else
#define VENEER_REAL_INL_H
#endif

#include "image/plane.h"
#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

namespace simd = veneer::HWY_NAMESPACE;
namespace hn = hwy::HWY_NAMESPACE;
using simd::kLanes;

struct Real {
  HWY_INLINE Real(simd::Floats values) : lanes(values) {}
  HWY_INLINE Real(double value) : lanes(simd::splat(static_cast<float>(value))) {}

  simd::Floats lanes;
};

using Mask = hn::Mask<simd::FloatTag>;

HWY_INLINE Real load(const float* from) { return simd::load(from); }
HWY_INLINE void store(Real value, float* to) { simd::store(value.lanes, to); }
// first, first + 1, and so on.
HWY_INLINE Real counting_from(int first) {
  return simd::to_floats(hn::Iota(simd::IntTag(), first));
}

HWY_INLINE Real operator+(Real a, Real b) { return a.lanes + b.lanes; }
HWY_INLINE Real operator-(Real a, Real b) { return a.lanes - b.lanes; }
HWY_INLINE Real operator*(Real a, Real b) { return a.lanes * b.lanes; }
HWY_INLINE Real operator/(Real a, Real b) { return a.lanes / b.lanes; }
HWY_INLINE Real operator-(Real a) { return hn::Neg(a.lanes); }
HWY_INLINE Mask operator<(Real a, Real b) { return a.lanes < b.lanes; }
HWY_INLINE Mask operator>(Real a, Real b) { return a.lanes > b.lanes; }

HWY_INLINE bool any(Mask test) { return !hn::AllFalse(simd::FloatTag(), test); }
HWY_INLINE Real pick(Mask test, Real yes, Real no) {
  return hn::IfThenElse(test, yes.lanes, no.lanes);
}

// a * b + c, rounded once.
HWY_INLINE Real fused(Real a, Real b, Real c) { return hn::MulAdd(a.lanes, b.lanes, c.lanes); }
HWY_INLINE Real min(Real a, Real b) { return hn::Min(a.lanes, b.lanes); }
HWY_INLINE Real max(Real a, Real b) { return hn::Max(a.lanes, b.lanes); }
HWY_INLINE Real abs(Real a) { return hn::Abs(a.lanes); }
HWY_INLINE Real floor(Real a) { return hn::Floor(a.lanes); }
HWY_INLINE Real fraction(Real a) { return a - floor(a); }
HWY_INLINE Real square(Real a) { return a * a; }
// 0 for a negative number.
HWY_INLINE Real root(Real a) { return hn::Sqrt(max(a, 0).lanes); }
HWY_INLINE Real clamp(Real a, Real low, Real high) { return min(max(a, low), high); }
HWY_INLINE Real saturate(Real a) { return clamp(a, 0, 1); }
HWY_INLINE Real mix(Real from, Real to, Real share) { return fused(to - from, share, from); }

// 0 at `from`, 1 at `to`, and flat beyond both. `to` may be the lesser.
HWY_INLINE Real smoothstep(double from, double to, Real a) {
  const Real t = saturate((a - from) * (1 / (to - from)));
  return t * t * fused(t, -2, 3);
}

// A Real cannot be constexpr, so a shader's constants are doubles, or small structs like this.
struct Span {
  double from;
  double to;
};

HWY_INLINE Real mix(Span span, Real share) { return mix(span.from, span.to, share); }
HWY_INLINE Real smoothstep(Span span, Real a) { return smoothstep(span.from, span.to, a); }

// base + gain * a, rounded once. A Span with the same ends may differ in the last bit.
struct Linear {
  double base;
  double gain;
};

HWY_INLINE Real linear(Linear line, Real a) { return fused(a, line.gain, line.base); }

// Nearly `a` around 0, and never beyond -1 and 1.
HWY_INLINE Real soft_limit(Real a) { return a / root(fused(a, a, 1)); }

// Angles are in turns. Good to 1e-4.
HWY_INLINE Real cosine(Real turns) {
  const Real t = fused(abs(turns - floor(turns + 0.5)), -4, 1);
  const Real t2 = t * t;
  return t * fused(fused(t2, 0.0718609, -0.6421132), t2, 1.5703200);
}
HWY_INLINE Real sine(Real turns) { return cosine(turns - 0.25); }

// The angle of (x, y) from the x axis, for y >= 0: from 0 to half a turn. Good to 2e-4.
HWY_INLINE Real angle_of(Real x, Real y) {
  const Real t = (y - abs(x)) / (y + abs(x) + 1e-12);
  const Real t2 = t * t;
  const Real acute = fused(t, fused(fused(t2, 0.0126272, -0.0459464), t2, 0.1584161), 0.125);
  return pick(x < 0, 0.5 - acute, acute);
}

// The share of a pixel that lies inside an edge, given how far inside its centre is.
HWY_INLINE Real coverage(Real inside, Real pixel) { return saturate(inside / pixel + 0.5); }

// The share of a pixel that lines cover. All is in periods: how far the pixel is from the middle of
// the nearest line, the lines' width, and the pixel's.
HWY_INLINE Real under_lines(Real away, Real width, Real pixel) {
  const auto ink_before = [&](Real at) HWY_ATTR {
    return fused(floor(at), width, min(fraction(at), width));
  };
  const Real centre = fused(width, 0.5, away);
  return (ink_before(centre + pixel * 0.5) - ink_before(centre - pixel * 0.5)) / pixel;
}

// Where two pieces meet. It is so many pixels wide, which anti-aliases them, and `least` more.
struct Seam {
  double pixels;
  double least;
};

// From 0 on the seam to 1 clear of it, `margin` away.
HWY_INLINE Real clear_of(Seam seam, Real margin, Real pixel) {
  return saturate(margin / (seam.pixels * pixel + seam.least));
}

// How much of a wave can show: all of it at 5 pixels a period, and none at 2.
HWY_INLINE Real resolved(Real periods_per_pixel) { return smoothstep(0.5, 0.2, periods_per_pixel); }

struct Point {
  Real x;
  Real y;
};

// A constant direction.
struct Axis {
  double x;
  double y;

  HWY_INLINE operator Point() const { return {x, y}; }
};

HWY_INLINE Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
HWY_INLINE Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
HWY_INLINE Point operator*(Point a, Real b) { return {a.x * b, a.y * b}; }
HWY_INLINE Real dot(Point a, Point b) { return fused(a.x, b.x, a.y * b.y); }
HWY_INLINE Real cross(Point a, Point b) { return fused(a.x, b.y, -a.y * b.x); }
HWY_INLINE Real length(Point a) { return root(dot(a, a)); }
HWY_INLINE Point floor(Point a) { return {floor(a.x), floor(a.y)}; }
HWY_INLINE Point pick(Mask test, Point yes, Point no) {
  return {pick(test, yes.x, no.x), pick(test, yes.y, no.y)};
}
// Anticlockwise from the right, on a picture whose y runs down.
HWY_INLINE Point heading(Real turns) { return {cosine(turns), -sine(turns)}; }
// `a` along the unit vector `axis`, and across it.
HWY_INLINE Point turned_to(Point a, Point axis) { return {dot(axis, a), cross(axis, a)}; }

// The plane's value at whole coordinates. Places outside it repeat the nearest edge.
HWY_INLINE Real look_up(const FloatPlane& plane, Point cell) {
  const simd::IntTag tag;
  const auto index = [&](Real at, int count) HWY_ATTR {
    return hn::Min(hn::Max(hn::ConvertTo(tag, at.lanes), hn::Zero(tag)), hn::Set(tag, count - 1));
  };
  const simd::Ints rows = index(cell.y, plane.height());
  const simd::Ints stride = hn::Set(tag, static_cast<int32_t>(plane.stride()));
  return hn::GatherIndex(simd::FloatTag(), plane[0], rows * stride + index(cell.x, plane.width()));
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
