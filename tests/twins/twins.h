// Plain twins of the fast kernels: the equations as loops, with no vectors, tiles or running sums.
#pragma once

#include "effects/stone/kernel.h"
#include "effects/stripes/arguments.h"
#include "effects/stripes/convergence.h"
#include "engine/effect.h"
#include "image/pixels.h"
#include "image/range.h"
#include "image/yuv.h"
#include "people/network.h"

namespace veneer::twin {

inline float at(const FloatPlane& plane, int x, int y) {
  return plane.nearest_row(y)[std::clamp(x, 0, plane.width() - 1)];
}

template <class Formula>
FloatPlane generate(Size size, const Formula& formula) {
  FloatPlane plane(size);
  parallel_rows(size.height, [&](int y) {
    for (int x = 0; x < size.width; ++x) plane[y][x] = static_cast<float>(formula(x, y));
  });
  return plane;
}

// Component c of a pixel, from 0 to 1.
double sample(const Pixels& pixels, int x, int y, int c);
FloatPlane reduce(const Pixels& pixels, int c, Size size);
FloatPlane enlarge(const FloatPlane& plane, Filter filter, Size size);
Image from_yuv(const YuvPlanes& planes, YuvMatrix matrix, Size size);
Image to_yuv(const Image& rgb, YuvMatrix matrix);
FloatPlane box_mean(const FloatPlane& plane, Size radius);
FloatPlane product(const FloatPlane& left, const FloatPlane& right);
FloatPlane stretch(const FloatPlane& plane);
Image joint_svd(const Image& image, int rank);

FloatPlane comb(const FloatPlane& plane, const Flow& flow, float step);
FloatPlane moved(const FloatPlane& plane, const FloatPlane& across, const FloatPlane& down);
FloatPlane distance_from(const FloatPlane& handicaps);

FloatPlane softened(const FloatPlane& plane);
FloatPlane most_nearby(const FloatPlane& plane);
FloatPlane halved(const FloatPlane& plane);
FloatPlane doubled(const FloatPlane& half, Size size);
FloatPlane squared_height(const FloatPlane& depth, int rounds);

FloatPlane bilateral_spread(const FloatPlane& plane, stone::Window window);
FloatPlane convergence(const FloatPlane& s, stripes::Style style, int directions, int length,
                       int width, const stripes::Guide& guide = {});

// The published method of the effect that the settings belong to.
Image method(const Image& photo, const Settings& settings);
std::vector<Image> stripes_clip(const std::vector<Image>& frames, const Settings& settings);

// One value of a step's result.
double network_step(const Step& step, const float* weights, const Tensor& in, const Tensor* other,
                    int x, int y, int c);

FloatPlane without_specks(const FloatPlane& marks, int side);

// One pixel of the plain finish's lay_over, for an enlarged pattern.
std::vector<double> lay_over(std::vector<double> color, const std::vector<double>& pattern,
                             double scale, const Settings& settings);

// Each pixel by its distance from the nearest stroke.
FloatPlane plotted(const std::vector<Stroke>& strokes, double width, Size size);

}  // namespace veneer::twin
