#include "effects/lines/stitching.h"

#include <cmath>

#include "effects/lines/arguments.h"
#include "effects/lines/fills.h"
#include "effects/lines/finishes.h"
#include "effects/lines/method.h"
#include "kernels/blur.h"
#include "planes/nearby.h"
#include "planes/ridges.h"

namespace veneer::lines {
namespace {

// Small lettering is sewn with finer thread, as long as the picture has pixels for it.
FloatPlane threads_for_each_cell(const Shape& shape, float scale) {
  constexpr float kWidthForRootOfGauge = 0.85F;
  static constexpr float kWidest = 4.4F;
  constexpr float kFinestInPixels = 2.9F;
  return combine(
      [finest = kFinestInPixels / scale](float gauge) {
        return 2 / std::min(std::max(kWidthForRootOfGauge * std::sqrt(gauge), finest), kWidest);
      },
      most_nearby(halved(shape.gauge)));
}

void stitch(const Shape& shape, const Job& job, Pattern& pattern) {
  Ridges threads =
      lay_ridges(across_strokes(shape, kWidestSatin), threads_for_each_cell(shape, job.scale));
  pattern[kSatinRateX] = as_cells(std::move(threads.rate_x));
  pattern[kSatinRateY] = as_cells(std::move(threads.rate_y));
  pattern[kSatinPhase] = as_cells(std::move(threads.phase));
  pattern[kFills] = as_cells(fills_of(shape));
  pattern[kThreadShades] = as_sheet(thread_shades(job));
}

}  // namespace

// They do not depend on the shape, so the method's chaos cannot make a word flicker as it is typed.
FloatPlane thread_shades(const Job& job) {
  constexpr Size kSheet{72, 72};
  Image cloth;
  cloth.push_back(mottled(kSheet));
  const FloatPlane lines = channel_mean(grow_lines(std::move(cloth), job));
  return combine(
      [](float weft, float warp) { return (weft + warp) / (std::abs(weft + warp) + 30); },
      box_mean(lines, {4, 0}), box_mean(lines, {0, 4}));
}

Finish on_stitching(Choice choice, std::vector<const Parameter*> controls, Finish::LayOver draw) {
  Finish finish = with_palette(
      kPalette, on_shape<kStitchingPlanes, stitch>(choice, std::move(controls), cloth(), draw));
  finish.marks = {N_("Thread spacing"),
                  [](const Settings&, double scale) { return kFillThread * scale; }};
  finish.reviews.push_back([](const Drawing& drawing, Findings& findings) {
    const ShapeFacts& shape = shape_of(drawing);
    findings.idle_unless(
        drawing.pattern().palette.empty() && (shape.has_blank() || drawing.settings()[kDye] < 1),
        {&kYarnColor});
    findings.idle_unless(!drawing.pattern()[kFills].values.empty(), {&kBorders});
    findings.idle_unless(shape.has_colors() || shape.lightness > kStaysWhiteAbove, {&kDye});
  });
  return finish;
}

}  // namespace veneer::lines
