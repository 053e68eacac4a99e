// Light on a surface whose unit normal leans by `tilt`. `light` is the way to the lamp in the
// picture.
#if defined(VENEER_LIGHT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef VENEER_LIGHT_INL_H
#undef VENEER_LIGHT_INL_H
#else
#define VENEER_LIGHT_INL_H
#endif

#include "shading/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

HWY_INLINE Real upright_part(Point tilt) { return root(1 - dot(tilt, tilt)); }

// 0 on a level surface, and about 1 either way on a steep one. `lowness` is the cosine of the
// lamp's height.
HWY_INLINE Real relief_light(Point tilt, Point light, double lowness) {
  const Real height = root(1 - lowness * lowness);
  return (max(dot(tilt, light) * lowness + upright_part(tilt) * height, 0) - height) / height;
}

// The lamp's image, from 0 to 1, where the surface leans `lean` towards it. `width` is a lean too.
HWY_INLINE Real highlight(Point tilt, Point light, double lean, double width) {
  const Point off = (tilt - light * lean) * (1 / width);
  return square(square(saturate(1 - 0.25 * dot(off, off))));
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
