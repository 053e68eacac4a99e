#include "effects/stripes/kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "effects/stripes/kernel.cpp"
#include <hwy/foreach_target.h>

#include "image/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace veneer::HWY_NAMESPACE {

template <int kColors>
HWY_INLINE void feed_colors_back(stripes::Frame& frame, int y, const float* scores, Range range,
                                 stripes::Feedback feedback, float* luminance) {
  const float* photo[kColors];
  float* current[kColors];
  for (int c = 0; c < kColors; ++c) {
    photo[c] = frame.photo[c][y];
    current[c] = frame.current[c][y];
  }
  float* taken = frame.taken.height() > 0 ? frame.taken[y] : nullptr;
  const Floats gain = splat(feedback.gain);
  const Floats stretch = splat(range.stretch());
  for (int x = 0, width = frame.photo[0].width(); x < width; x += kLanes) {
    const Floats index = (load(scores + x) - splat(range.low)) * stretch;
    Floats total = splat(0);
    for (int c = 0; c < kColors; ++c) {
      const Floats fed =
          hn::MulAdd(load(photo[c] + x), splat(feedback.slope), splat(feedback.lift));
      const Floats level = clamp_level(hn::MulAdd(load(current[c] + x) - index, gain, fed));
      store(level, current[c] + x);
      total = total + level;
    }
    store(total * splat(1.0F / kColors), luminance + x);
    if (taken != nullptr) store((load(taken + x) + index) * gain, taken + x);
  }
}

void feed_row_back(stripes::Frame& frame, int y, const float* scores, Range range,
                   stripes::Feedback feedback, float* luminance) {
  if (frame.photo.size() == 1) feed_colors_back<1>(frame, y, scores, range, feedback, luminance);
  if (frame.photo.size() == 3) feed_colors_back<3>(frame, y, scores, range, feedback, luminance);
}

void blend_rows(std::span<const float* const> rows, std::span<const float> weights, int count,
                float* out) {
  for (int x = 0; x < count; x += kLanes) {
    const Floats first = load(rows[0] + x);
    auto are_equal = hn::FirstN(FloatTag(), kLanes);
    Floats sum = splat(0);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Floats own = load(rows[i] + x);
      sum = hn::MulAdd(own, splat(weights[i]), sum);
      are_equal = hn::And(are_equal, own == first);
    }
    store(hn::IfThenElse(are_equal, first, sum), out + x);
  }
}

void lay_stripes_row(const OverlayRow& row, float contrast) {
  const std::size_t colors = row.color.size();
  const Floats steepness = splat(HWY_MAX(1, 0.9F * row.scale));
  const Floats crispness = splat(HWY_MIN((row.scale - 1) / 5, 0.6F));
  for (int x = 0; x < row.count; x += kLanes) {
    Floats stripe = splat(0);
    if (row.planes.size() > colors) {
      const Floats wave = load(row.planes[colors] + x);
      stripe = mix(wave, ease(wave * steepness) * splat(0.8F), crispness) *
               load(row.planes[colors + 1] + x);
    }
    for (std::size_t c = 0; c < colors; ++c) {
      const Floats level =
          hn::MulAdd(load(row.color[c] + x), splat(contrast), load(row.planes[c] + x));
      store(clamp_level(level + stripe), row.color[c] + x);
    }
  }
}

}  // namespace veneer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace veneer {

HWY_EXPORT(feed_row_back);
HWY_EXPORT(blend_rows);
HWY_EXPORT(lay_stripes_row);

void stripes::feed_back(Frame& frame, const FloatPlane& scores, Range range, Feedback feedback,
                        FloatPlane& luminance) {
  parallel_rows(scores.height(), [&](int y) {
    HWY_DYNAMIC_DISPATCH(feed_row_back)(frame, y, scores[y], range, feedback, luminance[y]);
  });
}

void stripes::blend(std::span<const float* const> rows, std::span<const float> weights, int count,
                    float* out) {
  HWY_DYNAMIC_DISPATCH(blend_rows)(rows, weights, count, out);
}

void stripes::lay_stripes(const OverlayRow& row, float contrast) {
  HWY_DYNAMIC_DISPATCH(lay_stripes_row)(row, contrast);
}

}  // namespace veneer
#endif
