#include "motion/optical_flow.h"

#include <array>
#include <cmath>

#include "image/enlarge.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "motion/optical_flow.cpp"
#include <hwy/foreach_target.h>

#include "shading/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::shading::HWY_NAMESPACE {

// Catmull-Rom. A straight line between two pixels would blur stripes away within a second.
HWY_INLINE Real cubic(Real a, Real b, Real c, Real d, Real t) {
  return fused(t * 0.5,
               fused(t, fused(t, fused(b - c, 3, d - a), 2 * a - 5 * b + 4 * c - d), c - a), b);
}

HWY_INLINE Real loaded(const FloatPlane& plane, int left, int y, Real t) {
  const float* from = plane.nearest_row(y) + left;
  return cubic(load(from), load(from + 1), load(from + 2), load(from + 3), t);
}

HWY_INLINE Real gathered(const FloatPlane& plane, Point cell, int down, Real t) {
  return cubic(look_up(plane, cell + Point{-1, down}), look_up(plane, cell + Point{0, down}),
               look_up(plane, cell + Point{1, down}), look_up(plane, cell + Point{2, down}), t);
}

// Neighbours nearly always come from the same whole distance, and are then loaded, not gathered.
void move_row(const FloatPlane& plane, const float* across, const float* down, int y, float* out) {
  for (int x = 0; x < plane.width(); x += kLanes) {
    const Point shift{load(across + x), load(down + x)};
    const Point whole = floor(shift);
    const Point within = shift - whole;
    const float first_x = hn::GetLane(whole.x.lanes);
    const float first_y = hn::GetLane(whole.y.lanes);
    const int left = x + static_cast<int>(first_x) - 1;
    const bool is_even = left >= 0 && left + kLanes + 3 <= plane.width() &&
                         !any(abs(whole.x - first_x) + abs(whole.y - first_y) > 0);
    const Point cell = Point{counting_from(x), y} + whole;
    const int top = y + static_cast<int>(first_y);
    store(is_even
              ? cubic(loaded(plane, left, top - 1, within.x), loaded(plane, left, top, within.x),
                      loaded(plane, left, top + 1, within.x),
                      loaded(plane, left, top + 2, within.x), within.y)
              : cubic(gathered(plane, cell, -1, within.x), gathered(plane, cell, 0, within.x),
                      gathered(plane, cell, 1, within.x), gathered(plane, cell, 2, within.x),
                      within.y),
          out + x);
  }
}

}  // namespace veneer::shading::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "kernels/blur.h"
#include "planes/relief.h"

namespace veneer {
namespace shading {

HWY_EXPORT(move_row);

FloatPlane move_rows(const FloatPlane& plane, const FloatPlane& across, const FloatPlane& down) {
  FloatPlane out = unfilled_plane(plane.size());
  parallel_rows(plane.height(), [&](int y) {
    HWY_DYNAMIC_DISPATCH(move_row)(plane, across[y], down[y], y, out[y]);
  });
  return out;
}

}  // namespace shading

namespace {

constexpr int64_t kFinestFlowArea = 100'000;
constexpr int kCoarsestFlowSide = 10;

FloatPlane resized(const FloatPlane& plane, Size size) {
  return enlarged(plane, size, Filter::kSmooth);
}

FloatPlane halved(const FloatPlane& plane) {
  FloatPlane half({divide_up(plane.width(), 2), divide_up(plane.height(), 2)});
  parallel_rows(half.height(), [&](int y) {
    const float* upper = plane[2 * y];
    const float* lower = plane.nearest_row(2 * y + 1);
    for (int x = 0; x < half.width(); ++x) {
      const int right = std::min(2 * x + 1, plane.width() - 1);
      half[y][x] = (upper[2 * x] + upper[right] + lower[2 * x] + lower[right]) / 4;
    }
  });
  return half;
}

// The mean over 7 x 7 pixels, for values of any size.
FloatPlane window_mean(const FloatPlane& plane) {
  constexpr int kRadius = 3;
  FloatPlane mean = unfilled_plane(plane.size());
  parallel_rows(plane.height(), [&, width = plane.width()](int y) {
    std::vector<float> padded(width + 2 * kRadius);
    float* sums = padded.data() + kRadius;
    for (int step = -kRadius; step <= kRadius; ++step) {
      const float* row = plane.nearest_row(y + step);
      for (int x = 0; x < width; ++x) sums[x] += row[x];
    }
    std::fill_n(padded.data(), kRadius, sums[0]);
    std::fill_n(sums + width, kRadius, sums[width - 1]);
    float* out = mean[y];
    for (int x = 0; x < width; ++x) {
      out[x] = (sums[x - 3] + sums[x - 2] + sums[x - 1] + sums[x] + sums[x + 1] + sums[x + 2] +
                sums[x + 3]) *
               (1.0F / 49);
    }
  });
  return mean;
}

// 1 where a pixel comes from within the frame, and 0 from a pixel beyond it on.
FloatPlane from_inside(const Motion& motion) {
  FloatPlane inside = unfilled_plane(motion.x.size());
  const auto right = static_cast<float>(inside.width());
  const auto bottom = static_cast<float>(inside.height());
  parallel_rows(inside.height(), [&, width = inside.width()](int y) {
    const float* across = motion.x[y];
    const float* down = motion.y[y];
    float* out = inside[y];
    for (int x = 0; x < width; ++x) {
      const float u = static_cast<float>(x) + across[x];
      const float v = static_cast<float>(y) + down[x];
      const float margin = std::min(std::min(u + 1, right - u), std::min(v + 1, bottom - v));
      out[x] = std::min(std::max(margin, 0.0F), 1.0F);
    }
  });
  return inside;
}

// Each pixel asks for the shift that would make the frames agree along its slope, and counts less
// the more they differ. A window takes the shift that suits most; a flat one keeps what it has.
void refine(const FloatPlane& before, const FloatPlane& now, Motion& motion) {
  constexpr float kInertia = 0.5F;
  const FloatPlane then = moved(before, motion);
  const Slopes slopes = slopes_of(combine([](float a, float b) { return (a + b) / 2; }, then, now));
  const FloatPlane error = combine(std::minus<>(), then, now);
  const FloatPlane weight = combine(
      [](float e, float gx, float gy, float inside) {
        return inside / std::sqrt(1 + 0.25F * e * e + 0.1F * (gx * gx + gy * gy));
      },
      error, slopes.x, slopes.y, from_inside(motion));
  const FloatPlane asked =
      combine([](float gx, float gy, float u, float v, float e) { return gx * u + gy * v - e; },
              slopes.x, slopes.y, motion.x, motion.y, error);
  const auto mean_of = [&](const FloatPlane& a, const FloatPlane& b) {
    return window_mean(combine([](float w, float p, float q) { return w * p * q; }, weight, a, b));
  };
  const FloatPlane xy = mean_of(slopes.x, slopes.y);
  const std::array squares{mean_of(slopes.x, slopes.x), mean_of(slopes.y, slopes.y)};
  const auto pull = [&](const FloatPlane& slope, const FloatPlane& own) {
    return combine([](float sum, float prior) { return sum + kInertia * prior; },
                   mean_of(slope, asked), window_mean(own));
  };
  const std::array pulls{pull(slopes.x, motion.x), pull(slopes.y, motion.y)};
  for (int axis = 0; axis < 2; ++axis) {
    assign(
        axis == 0 ? motion.x : motion.y,
        [](float own, float square, float other, float mixed, float wanted, float other_wanted) {
          const float determinant =
              std::max((square + kInertia) * (other + kInertia) - mixed * mixed, 0.01F);
          const float solved = ((other + kInertia) * wanted - mixed * other_wanted) / determinant;
          // A slope tells nothing about what lies further away.
          return std::min(std::max(solved, own - 1.5F), own + 1.5F);
        },
        axis == 0 ? motion.x : motion.y, squares[axis], squares[1 - axis], xy, pulls[axis],
        pulls[1 - axis]);
  }
}

FloatPlane enlarged_shifts(const FloatPlane& shifts, Size size, float factor) {
  return resized(combine([factor](float shift) { return factor * shift; }, shifts), size);
}

void enlarge(Motion& motion, Size size) {
  const auto ratio = [](int to, int from) {
    return static_cast<float>(to) / static_cast<float>(from);
  };
  motion.x = enlarged_shifts(motion.x, size, ratio(size.width, motion.x.width()));
  motion.y = enlarged_shifts(motion.y, size, ratio(size.height, motion.y.height()));
}

float median_of(const FloatPlane& plane, Rect part) {
  const int step = 1 + std::min(part.width, part.height) / 24;
  std::vector<float> some;
  for (int y = part.y + step / 2; y < part.bottom(); y += step) {
    for (int x = part.x + step / 2; x < part.right(); x += step) some.push_back(plane[y][x]);
  }
  const auto middle = some.begin() + static_cast<std::ptrdiff_t>(some.size() / 2);
  std::nth_element(some.begin(), middle, some.end());
  return *middle;
}

// A pan, a turn or a zoom moves all eight parts around the middle. A subject moves only some, and
// noise moves none as a whole.
float camera_speed_in(const Motion& motion) {
  const Size size = motion.x.size();
  std::vector<float> speeds;
  for (const int cell : {0, 1, 2, 3, 5, 6, 7, 8}) {
    const Rect part{cell % 3 * size.width / 3, cell / 3 * size.height / 3,
                    std::max(size.width / 3, 1), std::max(size.height / 3, 1)};
    const Shift usual{median_of(motion.x, part), median_of(motion.y, part)};
    speeds.push_back(std::sqrt(usual.x * usual.x + usual.y * usual.y));
  }
  std::sort(speeds.begin(), speeds.end());
  return speeds[2];
}

}  // namespace

// Without the broad tones, a change of exposure is not taken for motion.
Pyramid pyramid_of(const FloatPlane& luma) {
  FloatPlane level = luma.size().area() > kFinestFlowArea ? halved(luma) : clone(luma);
  while (level.size().area() > kFinestFlowArea) level = halved(level);
  Pyramid pyramid;
  for (;;) {
    const FloatPlane soft = combine([](float own, float near) { return 0.4F * own + 0.6F * near; },
                                    level, box_mean(level, {1, 1}));
    pyramid.push_back(combine([](float own, float broad) { return own - 0.9F * broad; }, soft,
                              box_mean(soft, {8, 8})));
    if (std::min(level.width(), level.height()) < 2 * kCoarsestFlowSide) return pyramid;
    level = halved(soft);
  }
}

Motion find_motion(const Pyramid& before, const Pyramid& now, Size size) {
  Motion motion{FloatPlane(now.back().size()), FloatPlane(now.back().size())};
  for (std::size_t level = now.size(); level-- > 0;) {
    motion.x = window_mean(motion.x);
    motion.y = window_mean(motion.y);
    enlarge(motion, now[level].size());
    for (int round = 0; round < (level == 0 ? 2 : 4); ++round)
      refine(before[level], now[level], motion);
  }
  motion.x = window_mean(motion.x);
  motion.y = window_mean(motion.y);
  const FloatPlane misfit = window_mean(
      combine([](float a, float b) { return std::abs(a - b); }, moved(before[0], motion), now[0]));
  const FloatPlane fit =
      resized(combine([](float levels) { return smoothstep(24, 12, levels); }, misfit), size);
  const FloatPlane strain = window_mean(
      combine(std::plus<>(), steepness(slopes_of(motion.x)), steepness(slopes_of(motion.y))));
  motion.rigidity =
      resized(combine([](float slope) { return smoothstep(0.6F, 0.18F, slope); }, strain), size);
  motion.camera_speed = camera_speed_in(motion);
  enlarge(motion, size);
  motion.trust =
      combine([](float own, float inside) { return std::min(std::max(own, 0.0F), inside); }, fit,
              from_inside(motion));
  motion.usual = {median_of(motion.x, Rect::of(size)), median_of(motion.y, Rect::of(size))};
  return motion;
}

FloatPlane moved(const FloatPlane& plane, const Motion& motion) {
  return shading::move_rows(plane, motion.x, motion.y);
}

}  // namespace veneer
#endif
