// How far each pixel lies inside a shape, to a fraction of a pixel.
#pragma once

#include "image/plane.h"

namespace veneer {

// Outside a shape, the depth goes no lower than minus this.
inline constexpr float kDepthOutside = 3;

// Far from the outline its ridges are rounded off, by up to a third of their height.
//
// The outline lies where `coverage` passes a half, and along the plane's border. A sharp change in
// `colors`, which may be empty, is a wall: an outline with both its sides inside. There are none
// where `wall_trust` is low, and only long ones where it is below a half.
FloatPlane depth_in(const FloatPlane& coverage, const Image& colors, const FloatPlane& wall_trust);

}  // namespace veneer
