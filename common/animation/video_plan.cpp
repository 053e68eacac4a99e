#include "animation/video_plan.h"

#include <cmath>

#include "engine/printing.h"

namespace veneer {

VideoPlan plan_video(const Settings& settings, Size frame) {
  // Any coarser, and the lines would no longer follow a face.
  constexpr int64_t kLeastPatternArea = 120'000;
  // Closer lines show only as a still has them, by turns bold and faint.
  constexpr long kLeastSpacing = 4;
  const Geometry usual(settings, Rect::of(frame));
  const Print* print = settings.finish().print;
  // A stencil's tones and outlines come from the pattern alone.
  if (print == nullptr || settings.finish().cut != nullptr || asked_spacing(settings) > 0 ||
      usual.working.area() < 4 * kLeastPatternArea)
    return {settings, usual};
  const long hundredths = std::lround(100 * present_spacing(settings, usual.scale));
  if (hundredths < 100 * kLeastSpacing) return {settings, usual};
  Settings spaced = settings;
  spaced.set(print->spacing, Value(std::to_string(hundredths) + "e-2px"));
  return {spaced, Geometry(2.0 * usual.scale, usual.area)};
}

}  // namespace veneer
